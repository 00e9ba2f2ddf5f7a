package stromvkg.rules.curtailment;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.YearMonth;
import stromvkg.rules.common.MarketTime;

/** § 13k(2) EnWG and chapters 5.5, 6.2 and 9: when things are due. A day is that of delivery. */
public final class TenderTimes {
    private TenderTimes() {}

    public static Instant earliest(LocalDate day) {
        return at(day.minusDays(Concept.figure("earliest-tender-days").integer()), "earliest-tender-time");
    }

    /** See {@link CurtailmentReading#GATE_BEFORE_TEN}. */
    public static Instant gate(LocalDate day) {
        return at(day.minusDays(1), "gate");
    }

    public static Instant volumesDue(LocalDate day) {
        return at(day.minusDays(1), "volumes-published-by");
    }

    public static Instant resultsDue(LocalDate day) {
        return at(day.minusDays(1), "results-published-by");
    }

    /** The first day whose gate is still open. */
    public static LocalDate firstOpenDay(Instant now) {
        LocalDate tomorrow = MarketTime.dayOf(now).plusDays(1);
        return now.isBefore(gate(tomorrow)) ? tomorrow : tomorrow.plusDays(1);
    }

    /** See {@link CurtailmentReading#BID_BY_15TH}. */
    public static LocalDate lastDayToBid(YearMonth month) {
        return month.minusMonths(1).atDay(Concept.figure("bid-day").integer());
    }

    /** The month from which a unit may ask to take part. See {@link CurtailmentReading#FIRST_OF_MONTH}. */
    public static YearMonth firstMonth(LocalDate completeOn) {
        return YearMonth.from(completeOn.minusDays(1)).plusMonths(2);
    }

    /** The first month of which no tender can have been held yet. */
    public static YearMonth firstUntouchedMonth(Instant now) {
        YearMonth next = YearMonth.from(MarketTime.dayOf(now)).plusMonths(1);
        return now.isBefore(earliest(next.atDay(1))) ? next : next.plusMonths(1);
    }

    private static Instant at(LocalDate day, String figure) {
        return MarketTime.at(day, LocalTime.parse(Concept.figure(figure).text()));
    }
}
