package stromvkg.availability.outage;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.axonframework.eventhandling.EventHandler;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.view.ViewTable;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.PlantId;

/** The applications for outages. */
@Projection
public class Outages {
    /** An application, with the TSO's reason for its status and what the provider has answered to it. */
    public record Outage(
            String id,
            PlantId plant,
            BidderId bidder,
            ControlZone zone,
            List<YearMonth> months,
            LocalDate appliedOn,
            LocalDate decideBy,
            OutageApplication.Status status,
            @Nullable String reason,
            List<String> information) {
        Outage with(LocalDate day, OutageApplication.Status next, @Nullable String why) {
            return new Outage(id, plant, bidder, zone, months, appliedOn, day, next, why, information);
        }

        Outage informed(String text) {
            return new Outage(
                    id,
                    plant,
                    bidder,
                    zone,
                    months,
                    appliedOn,
                    decideBy,
                    status,
                    reason,
                    Stream.concat(information.stream(), Stream.of(text)).toList());
        }
    }

    final ViewTable<Outage> table;

    Outages(JdbcClient jdbc) {
        table = new ViewTable<>(jdbc, "view_outage", Outage.class);
    }

    public List<Outage> granted(Collection<PlantId> plants) {
        return table.all().whereAny("plant", plants).list().stream()
                .filter(outage -> outage.status().isGranted())
                .toList();
    }

    public boolean covers(PlantId plant, YearMonth month) {
        return granted(List.of(plant)).stream()
                .anyMatch(outage -> outage.months().contains(month));
    }

    @EventHandler
    void on(OutageApplication.Applied event) {
        table.put(
                event.id(),
                new Outage(
                        event.id(),
                        event.plant(),
                        event.bidder(),
                        event.zone(),
                        event.months(),
                        event.on(),
                        event.decideBy(),
                        OutageApplication.Status.PENDING,
                        null,
                        List.of()));
    }

    @EventHandler
    void on(OutageApplication.Extended event) {
        table.update(event.id(), outage -> outage.with(event.decideBy(), outage.status(), outage.reason()));
    }

    @EventHandler
    void on(OutageApplication.Informed event) {
        table.update(event.id(), outage -> outage.informed(event.text()));
    }

    @EventHandler
    void on(OutageApplication.StatusChanged event) {
        table.update(event.id(), outage -> outage.with(outage.decideBy(), event.status(), event.reason()));
    }
}
