package stromvkg.rules.securities;

import java.time.LocalDate;
import stromvkg.rules.calendar.WorkingDays;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.rulebook.Figure;

/**
 * The last day for something.
 *
 * @param withSaturdays the earlier day that results if Saturdays count as working days
 */
public record DueDate(LocalDate day, LocalDate withSaturdays, Derivation derivation) {

    static DueDate workingDaysAfter(LocalDate start, Figure period) {
        return new DueDate(
                WorkingDays.BDEW.after(start, period.integer()),
                WorkingDays.WITH_SATURDAYS.after(start, period.integer()),
                WorkingDays.BDEW.derive("due-on", start, period));
    }

    /** A day that the law or a notice names. */
    public static DueDate on(LocalDate day, String section) {
        return new DueDate(day, day, Derivation.of("due-on", day, null).under(section));
    }
}
