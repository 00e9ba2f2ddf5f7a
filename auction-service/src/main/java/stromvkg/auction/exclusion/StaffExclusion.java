package stromvkg.auction.exclusion;

import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import java.time.Instant;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.modelling.command.AggregateRoot;
import org.axonframework.modelling.command.TargetAggregateIdentifier;
import stromvkg.events.EventType;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;

/** An exclusion is decided with reasons, may gain files as evidence, and holds until it is lifted with reasons. */
@AggregateRoot(type = "exclusion")
class StaffExclusion {
    record Decide(@TargetAggregateIdentifier String id, Decision decision) {}

    record Attach(@TargetAggregateIdentifier String id, Attachment file) {}

    record Lift(@TargetAggregateIdentifier String id, Lifting lifting) {}

    record Attachment(String name, String hash) {}

    record Lifting(String reasons, String by, Instant at) {}

    @EventType(value = "auction.exclusion-decided", regulatorOnly = true)
    record Decided(String id, Decision decision) {}

    @EventType("auction.exclusion-evidence-attached")
    record Attached(String id, Attachment file) {}

    @EventType(value = "auction.exclusion-lifted", regulatorOnly = true)
    record Lifted(String id, Lifting lifting) {}

    @SuppressWarnings("NullAway.Init") // the first event sets it
    @AggregateIdentifier
    private String id;

    private boolean lifted;

    StaffExclusion() {}

    @CommandHandler
    StaffExclusion(Decide command) {
        apply(new Decided(command.id(), command.decision()));
    }

    @CommandHandler
    void handle(Attach command) {
        apply(new Attached(id, command.file()));
    }

    @CommandHandler
    void handle(Lift command) {
        if (lifted) {
            throw Refusal.conflict(Finding.of("wrong-stage", "The exclusion is already lifted."));
        }
        apply(new Lifted(id, command.lifting()));
    }

    @EventSourcingHandler
    void on(Decided event) {
        id = event.id();
    }

    @EventSourcingHandler
    void on(Lifted event) {
        lifted = true;
    }
}
