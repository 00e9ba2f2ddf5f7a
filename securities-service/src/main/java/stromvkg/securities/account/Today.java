package stromvkg.securities.account;

import java.time.LocalDate;
import java.util.Map;
import stromvkg.rules.calendar.WorkingDays;
import stromvkg.rules.securities.Holder;

/**
 * The day of a decision, and up to which day each holder has recorded all that it received.
 *
 * <p>The bank reports a day's payments on the next, so a deadline is judged only once the books of its last day are
 * closed: by the holder's staff, or else when {@link #CLOSING_LAG} working days have passed.
 *
 * @param closedByStaff the last day that each holder's staff has closed
 */
public record Today(LocalDate date, Map<Holder, LocalDate> closedByStaff) {
    public static final int CLOSING_LAG = 2;

    /** The first day on which the books of a day are closed whatever the staff does. */
    public static LocalDate closesItselfOn(LocalDate day) {
        return WorkingDays.BDEW.after(day, CLOSING_LAG).plusDays(1);
    }

    public boolean isClosed(Holder holder, LocalDate day) {
        LocalDate closed = closedByStaff.get(holder);
        return (closed != null && !closed.isBefore(day)) || !date.isBefore(closesItselfOn(day));
    }
}
