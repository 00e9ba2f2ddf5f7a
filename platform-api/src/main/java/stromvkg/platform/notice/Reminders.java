package stromvkg.platform.notice;

import java.time.LocalDate;
import java.util.List;
import org.axonframework.eventhandling.EventHandler;
import org.jspecify.annotations.Nullable;
import stromvkg.chassis.store.EventLog;
import stromvkg.chassis.store.Reaction;
import stromvkg.chassis.time.Deadlines;
import stromvkg.chassis.time.MarketClock;
import stromvkg.events.notice.DutyDue;
import stromvkg.events.notice.DutyEnded;
import stromvkg.events.notice.Wording;
import stromvkg.formats.document.German;
import stromvkg.rules.common.MarketTime;

/** Reminds a party a week before a deadline and on the day before. Reminders that a downtime skipped become one. */
@Reaction
class Reminders {
    static final List<Integer> DAYS_BEFORE = List.of(7, 1);

    private final Duties duties;
    private final Deadlines deadlines;
    private final EventLog log;
    private final MarketClock clock;

    Reminders(Duties duties, Deadlines deadlines, EventLog log, MarketClock clock) {
        this.duties = duties;
        this.deadlines = deadlines;
        this.log = log;
        this.clock = clock;
    }

    @EventHandler
    void on(DutyDue event) {
        duties.table.find(event.key()).ifPresent(duty -> schedule(duty, duty.remindedOn()));
    }

    @EventHandler
    void on(DutyEnded event) {
        deadlines.cancel(key(event.key()));
    }

    @EventHandler
    void on(NoticeEvents.ReminderDue event) {
        duties.table.find(event.key()).filter(this::isAhead).ifPresent(duty -> {
            Wording text = new Wording(
                    "Frist am " + German.date(duty.dueOn()) + ": " + duty.text().de(),
                    "Due on " + duty.dueOn() + ": " + duty.text().en());
            log.record(
                    "reminder",
                    duty.key(),
                    new NoticeEvents.Reminded(duty.key(), duty.party(), text, duty.resource(), clock.instant()));
            schedule(duty, clock.today());
        });
    }

    private void schedule(Duties.Duty duty, @Nullable LocalDate remindedOn) {
        DAYS_BEFORE.stream()
                .map(days -> duty.dueOn().minusDays(days))
                .filter(day -> isAhead(duty) && (remindedOn == null || day.isAfter(remindedOn)))
                .findFirst()
                .ifPresentOrElse(
                        day -> deadlines.schedule(
                                key(duty.key()), MarketTime.startOf(day), new NoticeEvents.ReminderDue(duty.key())),
                        () -> deadlines.cancel(key(duty.key())));
    }

    private boolean isAhead(Duties.Duty duty) {
        return !duty.dueOn().isBefore(clock.today());
    }

    private static String key(String duty) {
        return "reminder/" + duty;
    }
}
