package stromvkg.platform.notice;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;
import org.axonframework.eventhandling.EventHandler;
import org.axonframework.eventhandling.Timestamp;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.view.ViewQuery;
import stromvkg.chassis.view.ViewTable;
import stromvkg.events.notice.DutyDue;
import stromvkg.events.notice.DutyEnded;
import stromvkg.events.notice.Party;
import stromvkg.events.notice.Wording;
import stromvkg.rules.common.MarketTime;

/** The duties that have a deadline and have not ended. */
@Projection
class Duties {
    /**
     * A duty as it was last announced.
     *
     * @param changes how often it was announced again, by which a calendar tells a newer entry
     * @param remindedOn the day of the last reminder of this deadline
     */
    record Duty(
            String key,
            Party party,
            Wording text,
            String section,
            LocalDate dueOn,
            String resource,
            Instant announcedAt,
            int changes,
            @Nullable LocalDate remindedOn) {}

    final ViewTable<Duty> table;

    Duties(JdbcClient jdbc) {
        table = new ViewTable<>(jdbc, "view_duty", Duty.class);
    }

    ViewQuery<Duty> of(Party party) {
        return table.where("party", party).orderBy("dueOn").orderBy("key");
    }

    @EventHandler
    void on(DutyDue event, @Timestamp Instant at) {
        Optional<Duty> before = table.find(event.key());
        table.put(
                event.key(),
                new Duty(
                        event.key(),
                        event.party(),
                        event.text(),
                        event.section(),
                        event.dueOn(),
                        event.resource(),
                        at,
                        before.map(duty -> duty.changes() + 1).orElse(0),
                        before.filter(duty -> duty.dueOn().equals(event.dueOn())
                                        && duty.party().equals(event.party()))
                                .map(Duty::remindedOn)
                                .orElse(null)));
    }

    @EventHandler
    void on(DutyEnded event) {
        table.remove(event.key());
    }

    @EventHandler
    void on(NoticeEvents.Reminded event) {
        table.update(
                event.key(),
                duty -> new Duty(
                        duty.key(),
                        duty.party(),
                        duty.text(),
                        duty.section(),
                        duty.dueOn(),
                        duty.resource(),
                        duty.announcedAt(),
                        duty.changes(),
                        MarketTime.dayOf(event.at())));
    }
}
