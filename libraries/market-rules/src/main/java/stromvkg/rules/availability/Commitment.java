package stromvkg.rules.availability;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Span;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.readings.ChosenReadings;

/**
 * § 52: an obligation whose term includes the year at hand, with the time in which it has rights and duties.
 *
 * @param rightsFrom the first day with rights and duties; absent while the prequalification is not completed
 * @param endedFrom the first day after a lapse or revocation
 */
public record Commitment(
        Obligation obligation,
        @Nullable LocalDate rightsFrom,
        @Nullable LocalDate endedFrom) implements Participation {

    /** An obligation that has rights and duties throughout the year. */
    public static Commitment throughout(Obligation obligation, DeliveryYear year) {
        return new Commitment(obligation, year.firstDay(), null);
    }

    @Override
    public BidId bid() {
        return obligation.bid();
    }

    @Override
    public BidderId bidder() {
        return obligation.bidder();
    }

    @Override
    public List<Obligation.Member> members() {
        return obligation.members();
    }

    @Override
    public boolean takesPartIn(YearMonth month) {
        return !hasEndedBy(month.atDay(1));
    }

    public boolean hasRightsOn(LocalDate day) {
        return rightsFrom != null && !day.isBefore(rightsFrom) && !hasEndedBy(day);
    }

    public boolean hasRightsIn(DeliveryYear year) {
        if (rightsFrom == null || rightsFrom.isAfter(year.lastDay())) {
            return false;
        }
        return hasRightsOn(rightsFrom.isBefore(year.firstDay()) ? year.firstDay() : rightsFrom);
    }

    /** Whether its rights start on the month's first day or before, or later in it under the reading that assesses that month. */
    public boolean canBeAssessedIn(YearMonth month, ChosenReadings readings) {
        return hasRightsOn(month.atDay(1))
                || (readings.assessesCompletionMonth()
                        && rightsFrom != null
                        && YearMonth.from(rightsFrom).equals(month)
                        && hasRightsOn(rightsFrom));
    }

    /** § 52(2): of a month's sequences, those that start once it has rights, as far as they lie before its end. */
    public List<Sequence> dutiesIn(YearMonth month, List<Sequence> sequences, ChosenReadings readings) {
        return canBeAssessedIn(month, readings)
                ? Sequence.startingFrom(beforeItsEnd(month, sequences), dutiesStart())
                : List.of();
    }

    List<Sequence> beforeItsEnd(YearMonth month, List<Sequence> sequences) {
        return endedFrom != null && hasEndedBy(month.atEndOfMonth())
                ? Sequence.within(sequences, Span.ofDays(month.atDay(1), endedFrom.minusDays(1)))
                : sequences;
    }

    @Nullable
    QuarterHour dutiesStart() {
        return rightsFrom == null ? null : QuarterHour.firstOf(rightsFrom);
    }

    public boolean hasEndedBy(LocalDate day) {
        return endedFrom != null && !day.isBefore(endedFrom);
    }
}
