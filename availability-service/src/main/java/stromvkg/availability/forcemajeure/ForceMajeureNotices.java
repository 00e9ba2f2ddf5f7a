package stromvkg.availability.forcemajeure;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import org.axonframework.eventhandling.EventHandler;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.view.ViewTable;
import stromvkg.rules.availability.ForceMajeure;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.PlantId;

/** The notices of force majeure. */
@Projection
public class ForceMajeureNotices {
    /** A notice, with the TSO's reason for its status. */
    public record Notice(
            String id,
            BidderId bidder,
            ControlZone zone,
            ForceMajeure forceMajeure,
            LocalDate knownOn,
            LocalDate notifiedOn,
            String evidence,
            ForceMajeureNotice.Status status,
            @Nullable String reason) {}

    final ViewTable<Notice> table;

    ForceMajeureNotices(JdbcClient jdbc) {
        table = new ViewTable<>(jdbc, "view_force_majeure_notice", Notice.class);
    }

    public List<Notice> recognised(Collection<PlantId> plants) {
        return table.all()
                .whereAny("forceMajeure.plant", plants)
                .where("status", ForceMajeureNotice.Status.RECOGNISED)
                .list();
    }

    @EventHandler
    void on(ForceMajeureNotice.Given event) {
        table.put(
                event.id(),
                new Notice(
                        event.id(),
                        event.bidder(),
                        event.zone(),
                        event.forceMajeure(),
                        event.knownOn(),
                        event.on(),
                        event.evidence(),
                        ForceMajeureNotice.Status.PENDING,
                        null));
    }

    @EventHandler
    void on(ForceMajeureNotice.Decided event) {
        table.update(
                event.id(),
                notice -> new Notice(
                        notice.id(),
                        notice.bidder(),
                        notice.zone(),
                        notice.forceMajeure(),
                        notice.knownOn(),
                        notice.notifiedOn(),
                        notice.evidence(),
                        event.status(),
                        event.reason()));
    }
}
