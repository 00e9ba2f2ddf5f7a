package stromvkg.rules.settlement;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.availability.MonthQuantities;
import stromvkg.rules.availability.Participation;
import stromvkg.rules.availability.ProvedCapacity;

/**
 * All that the settlement of a year needs to know of one obligation or indicative bid.
 *
 * @param rights absent for an indicative bid, which earns premiums and nothing else
 * @param quantities of each month that is settled
 * @param proved absent only while the year is still running
 * @param clawback of each month that has prices
 */
public record BidFacts(
        Participation participation,
        @Nullable Rights rights,
        Map<YearMonth, MonthQuantities> quantities,
        @Nullable ProvedCapacity proved,
        Map<YearMonth, Explained> clawback) {

    public static Map<YearMonth, MonthQuantities> byMonth(List<MonthQuantities> months) {
        return months.stream().collect(Collectors.toMap(MonthQuantities::month, found -> found));
    }

    /** Absent where the bid takes no part in the month. */
    Optional<MonthQuantities> in(YearMonth month) {
        MonthQuantities found = quantities.get(month);
        if (found == null && participation.takesPartIn(month)) {
            throw new IllegalArgumentException(participation.bid() + " has no quantities for " + month);
        }
        return Optional.ofNullable(found);
    }
}
