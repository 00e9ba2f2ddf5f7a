package stromvkg.inertia.contract;

import java.time.LocalDate;
import org.axonframework.eventhandling.EventHandler;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.view.ViewTable;
import stromvkg.inertia.party.Held;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.inertia.InertiaRulebook;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;

/** The framework contracts. */
@Projection
public class Contracts {
    enum Status implements Coded {
        REQUESTED,
        CONCLUDED,
        DECLINED,
        TERMINATED
    }

    record Contract(
            String id,
            BidderId bidder,
            String provider,
            ControlZone zone,
            Status status,
            LocalDate since,
            @Nullable String reasons)
            implements Held {
        Contract now(Status next, LocalDate on, @Nullable String why) {
            return new Contract(id, bidder, provider, zone, next, on, why);
        }
    }

    final ViewTable<Contract> table;

    Contracts(JdbcClient jdbc) {
        table = new ViewTable<>(jdbc, "view_framework_contract", Contract.class);
    }

    public void requireConcluded(BidderId bidder, ControlZone zone) {
        if (!has(bidder, zone, Status.CONCLUDED)) {
            throw Refusal.conflict(
                    Finding.of("no-framework-contract", "There is no framework contract with " + zone.operator() + ".")
                            .under(InertiaRulebook.section("offer"))
                            .withRemedy("Request one, and wait until it is concluded."));
        }
    }

    boolean has(BidderId bidder, ControlZone zone, Status status) {
        return table.where("bidder", bidder)
                        .where("zone", zone)
                        .where("status", status)
                        .count()
                > 0;
    }

    @EventHandler
    void on(FrameworkContract.Requested event) {
        table.put(
                event.id(),
                new Contract(
                        event.id(),
                        event.bidder(),
                        event.provider(),
                        event.zone(),
                        Status.REQUESTED,
                        event.on(),
                        null));
    }

    @EventHandler
    void on(FrameworkContract.Decided event) {
        table.update(
                event.id(),
                row -> row.now(event.concluded() ? Status.CONCLUDED : Status.DECLINED, event.on(), event.reasons()));
    }

    @EventHandler
    void on(FrameworkContract.Terminated event) {
        table.update(event.id(), row -> row.now(Status.TERMINATED, event.on(), event.reasons()));
    }
}
