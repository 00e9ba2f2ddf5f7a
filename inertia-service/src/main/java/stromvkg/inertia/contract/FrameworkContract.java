package stromvkg.inertia.contract;

import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import java.time.LocalDate;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.modelling.command.AggregateRoot;
import org.axonframework.modelling.command.TargetAggregateIdentifier;
import org.jspecify.annotations.Nullable;
import stromvkg.chassis.time.MarketClock;
import stromvkg.events.EventType;
import stromvkg.inertia.party.TsoDecision;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;

/** Requested by a provider, then concluded or declined by the TSO. Once terminated it admits no new unit or offer. */
@AggregateRoot(type = "framework-contract")
class FrameworkContract {
    record Request(@TargetAggregateIdentifier String id, BidderId bidder, String provider, ControlZone zone) {}

    record Decide(@TargetAggregateIdentifier String id, TsoDecision decision) {}

    record Terminate(@TargetAggregateIdentifier String id, String reasons) {}

    @EventType("inertia.contract-requested")
    record Requested(String id, BidderId bidder, String provider, ControlZone zone, LocalDate on) {}

    @EventType("inertia.contract-decided")
    record Decided(String id, boolean concluded, @Nullable String reasons, LocalDate on) {}

    @EventType("inertia.contract-terminated")
    record Terminated(String id, String reasons, LocalDate on) {}

    @AggregateIdentifier
    private String id;

    private Contracts.Status status = Contracts.Status.REQUESTED;

    FrameworkContract() {}

    @CommandHandler
    FrameworkContract(Request command, MarketClock clock) {
        apply(new Requested(command.id(), command.bidder(), command.provider(), command.zone(), clock.today()));
    }

    @CommandHandler
    void handle(Decide command, MarketClock clock) {
        require(Contracts.Status.REQUESTED);
        apply(new Decided(id, command.decision().grant(), command.decision().reasons(), clock.today()));
    }

    @CommandHandler
    void handle(Terminate command, MarketClock clock) {
        require(Contracts.Status.CONCLUDED);
        apply(new Terminated(id, command.reasons(), clock.today()));
    }

    @EventSourcingHandler
    void on(Requested event) {
        id = event.id();
    }

    @EventSourcingHandler
    void on(Decided event) {
        status = event.concluded() ? Contracts.Status.CONCLUDED : Contracts.Status.DECLINED;
    }

    @EventSourcingHandler
    void on(Terminated event) {
        status = Contracts.Status.TERMINATED;
    }

    private void require(Contracts.Status needed) {
        if (status != needed) {
            throw Refusal.conflict(Finding.of("wrong-state", "The framework contract is " + status.code() + "."));
        }
    }
}
