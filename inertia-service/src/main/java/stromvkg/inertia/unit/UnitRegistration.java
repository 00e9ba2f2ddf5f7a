package stromvkg.inertia.unit;

import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.modelling.command.AggregateRoot;
import org.axonframework.modelling.command.TargetAggregateIdentifier;
import org.jspecify.annotations.Nullable;
import stromvkg.events.EventType;
import stromvkg.inertia.party.TsoDecision;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.inertia.InertiaUnitId;
import stromvkg.rules.inertia.TechnicalUnit;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;

/** A unit's data are stated by its provider, then confirmed or refused by the TSO. Stating them anew undoes that decision. */
@AggregateRoot(type = "unit")
class UnitRegistration {
    record Register(@TargetAggregateIdentifier InertiaUnitId id, Stated data) {}

    record Amend(@TargetAggregateIdentifier InertiaUnitId id, Stated data) {}

    record Decide(@TargetAggregateIdentifier InertiaUnitId id, TsoDecision decision) {}

    @EventType("inertia.unit-stated")
    record Stated(BidderId bidder, String provider, ControlZone zone, String name, TechnicalUnit technical) {}

    @EventType("inertia.unit-decided")
    record Decided(
            InertiaUnitId id, boolean confirmed, @Nullable String reasons) {}

    @AggregateIdentifier
    private InertiaUnitId id;

    private boolean decided;

    UnitRegistration() {}

    @CommandHandler
    UnitRegistration(Register command) {
        apply(command.data());
    }

    @CommandHandler
    void handle(Amend command) {
        apply(command.data());
    }

    @CommandHandler
    void handle(Decide command) {
        if (decided) {
            throw Refusal.conflict(Finding.of("wrong-state", "The data of " + id + " have been decided on."));
        }
        apply(new Decided(
                command.id(), command.decision().grant(), command.decision().reasons()));
    }

    @EventSourcingHandler
    void on(Stated event) {
        id = event.technical().id();
        decided = false;
    }

    @EventSourcingHandler
    void on(Decided event) {
        decided = true;
    }
}
