package stromvkg.rules.settlement;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import stromvkg.rules.availability.Commitment;
import stromvkg.rules.common.Span;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.market.PlantId;

/**
 * §§ 52(2), 55 and 67: when each of an obligation's plants has rights and duties.
 *
 * @param outages the months of each plant's granted outages
 * @param forfeited whether the remuneration is to be repaid (§ 55(2))
 */
public record Rights(Commitment commitment, Map<PlantId, Set<YearMonth>> outages, boolean forfeited) {

    public static Rights of(Commitment commitment) {
        return new Rights(commitment, Map.of(), false);
    }

    public Obligation obligation() {
        return commitment.obligation();
    }

    /** The number of the month's days on which the plant has rights and duties. */
    public int days(PlantId plant, YearMonth month) {
        if (commitment.rightsFrom() == null
                || outages.getOrDefault(plant, Set.of()).contains(month)) {
            return 0;
        }
        LocalDate next = month.plusMonths(1).atDay(1);
        LocalDate ended = commitment.endedFrom();
        LocalDate end = ended != null && ended.isBefore(next) ? ended : next;
        return (int) Math.max(0, end.toEpochDay() - firstDay(month).toEpochDay());
    }

    /** The quarter-hours of those days, if there are any. */
    Optional<Span> span(PlantId plant, YearMonth month) {
        int days = days(plant, month);
        return days == 0
                ? Optional.empty()
                : Optional.of(Span.ofDays(firstDay(month), firstDay(month).plusDays(days - 1L)));
    }

    private LocalDate firstDay(YearMonth month) {
        LocalDate from = commitment.rightsFrom();
        return from != null && from.isAfter(month.atDay(1)) ? from : month.atDay(1);
    }
}
