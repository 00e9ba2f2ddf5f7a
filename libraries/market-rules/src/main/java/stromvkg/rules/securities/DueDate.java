package stromvkg.rules.securities;

import java.time.LocalDate;
import stromvkg.rules.calendar.MarketCalendar;
import stromvkg.rules.calendar.WorkingDays;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.market.Market;
import stromvkg.rules.rulebook.Figure;

/**
 * The last day for something.
 *
 * @param withSaturdays the earliest day that any calendar gives, which counts Saturdays and the states' own holidays
 */
public record DueDate(LocalDate day, LocalDate withSaturdays, Derivation derivation) {

    static DueDate workingDaysAfter(Market market, LocalDate start, Figure period) {
        MarketCalendar calendar = MarketCalendar.of(market);
        return new DueDate(
                calendar.lastDayToAct(start, period.integer()),
                WorkingDays.earliestAfter(start, period.integer()),
                calendar.deriveLastDayToAct("due-on", start, period));
    }

    /** A day that the law or a notice names. */
    public static DueDate on(LocalDate day, String section) {
        return new DueDate(day, day, Derivation.of("due-on", day, null).under(section));
    }
}
