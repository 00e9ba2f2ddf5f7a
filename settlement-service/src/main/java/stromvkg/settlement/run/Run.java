package stromvkg.settlement.run;

import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.modelling.command.AggregateRoot;
import org.axonframework.modelling.command.TargetAggregateIdentifier;
import org.jspecify.annotations.Nullable;
import stromvkg.chassis.approval.SecondPerson;
import stromvkg.events.EventType;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.settlement.YearResult;
import stromvkg.settlement.document.Draft;

/** A run is prepared by one person. Another releases it, if its amounts still hold; or anyone discards it. */
@AggregateRoot(type = "run")
class Run {
    record Prepare(@TargetAggregateIdentifier String id, Scope scope, String by, Plan plan) {}

    /** The plan is worked out afresh for the release. */
    record Release(@TargetAggregateIdentifier String id, String by, Plan plan) {}

    record Discard(@TargetAggregateIdentifier String id, String by) {}

    @EventType("settlement.run-prepared")
    record Prepared(
            String id,
            Scope scope,
            String by,
            Instant at,
            String fingerprint,
            List<Draft> drafts,
            List<YearResult.Period> periods) {}

    @EventType("settlement.run-released")
    record Released(
            String id,
            Scope scope,
            String by,
            Instant at,
            @Nullable YearResult result) {}

    @EventType("settlement.run-discarded")
    record Discarded(String id, String by, Instant at) {}

    @AggregateIdentifier
    private String id;

    private Prepared prepared;
    private boolean closed;

    @SuppressWarnings("NullAway.Init") // Axon replays the events into it
    Run() {}

    @SuppressWarnings("NullAway.Init")
    @CommandHandler
    Run(Prepare command, Clock clock) {
        Plan plan = command.plan();
        apply(new Prepared(
                command.id(),
                command.scope(),
                command.by(),
                clock.instant(),
                plan.fingerprint(),
                plan.drafts(),
                plan.result() == null ? List.of() : plan.result().periods()));
    }

    static Refusal closed(String id) {
        return Refusal.conflict(Finding.of("run-closed", "The run " + id + " has been released or discarded."));
    }

    static void requireSecondPerson(String preparedBy, String releasedBy) {
        SecondPerson.require(releasedBy, List.of(preparedBy));
    }

    @CommandHandler
    void handle(Release command, Clock clock) {
        requireOpen();
        requireSecondPerson(prepared.by(), command.by());
        if (!command.plan().fingerprint().equals(prepared.fingerprint())) {
            throw Refusal.conflict(Finding.of("run-outdated", "The amounts have changed since the run was prepared.")
                    .withRemedy("Discard it and prepare a new one."));
        }
        apply(new Released(
                id,
                prepared.scope(),
                command.by(),
                clock.instant(),
                command.plan().result()));
    }

    @CommandHandler
    void handle(Discard command, Clock clock) {
        requireOpen();
        apply(new Discarded(id, command.by(), clock.instant()));
    }

    private void requireOpen() {
        if (closed) {
            throw closed(id);
        }
    }

    @EventSourcingHandler
    void on(Prepared event) {
        id = event.id();
        prepared = event;
    }

    @EventSourcingHandler
    void on(Released event) {
        closed = true;
    }

    @EventSourcingHandler
    void on(Discarded event) {
        closed = true;
    }
}
