package stromvkg.platform.notice;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import stromvkg.events.notice.Wording;

/**
 * A duty of the caller's party that has not ended.
 *
 * @param resource the API path of what it is about
 * @param daysLeft 0 on the last day, and below 0 once it is overdue
 */
public record ComingDeadline(
        String key, Wording text, String section, LocalDate dueOn, String resource, long daysLeft, boolean overdue) {
    static ComingDeadline of(Duties.Duty duty, LocalDate today) {
        long left = ChronoUnit.DAYS.between(today, duty.dueOn());
        return new ComingDeadline(
                duty.key(), duty.text(), duty.section(), duty.dueOn(), duty.resource(), left, left < 0);
    }
}
