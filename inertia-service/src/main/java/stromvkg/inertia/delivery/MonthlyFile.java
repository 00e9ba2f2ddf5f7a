package stromvkg.inertia.delivery;

import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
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
import stromvkg.rules.inertia.InertiaRulebook;
import stromvkg.rules.inertia.TechnicalUnit;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;

/**
 * A unit's file of one month: expected once the month is over, and delivered any number of times. A version without findings
 * is accepted at once; on any other the TSO decides. The TSO may also reject one that was accepted. The provider
 * may take a version back, but an accepted one only until the deadline.
 */
@AggregateRoot(type = "monthly-file")
class MonthlyFile {
    record Expect(
            @TargetAggregateIdentifier String id,
            TechnicalUnit unit,
            YearMonth month,
            BidderId bidder,
            String provider,
            ControlZone zone) {}

    record Deliver(@TargetAggregateIdentifier String id, FileVersion version) {}

    record Decide(@TargetAggregateIdentifier String id, int version, TsoDecision decision) {}

    record Withdraw(@TargetAggregateIdentifier String id, int version) {}

    @EventType("inertia.file-withdrawn")
    record Withdrawn(String id, int version) {}

    @EventType("inertia.file-expected")
    record Expected(
            String id,
            TechnicalUnit unit,
            YearMonth month,
            BidderId bidder,
            String provider,
            ControlZone zone,
            LocalDate dueOn) {}

    @EventType("inertia.file-delivered")
    record Delivered(String id, FileVersion version) {}

    /** With {@code dueOn}, the file is to be delivered again by that day. */
    @EventType("inertia.file-decided")
    record Decided(
            String id,
            int version,
            boolean accepted,
            @Nullable String reasons,
            @Nullable LocalDate dueOn) {}

    @AggregateIdentifier
    private String id;

    private @Nullable MonthlyFileView state;

    MonthlyFile() {}

    @CommandHandler
    MonthlyFile(Expect command) {
        apply(new Expected(
                command.id(),
                command.unit(),
                command.month(),
                command.bidder(),
                command.provider(),
                command.zone(),
                InertiaRulebook.fileDueOn(command.month())));
    }

    @CommandHandler
    void handle(Deliver command) {
        apply(new Delivered(id, command.version()));
    }

    @CommandHandler
    void handle(Decide command, MarketClock clock) {
        MonthlyFileView file = Objects.requireNonNull(state);
        FileStatus status = file.version(command.version()).status();
        boolean accept = command.decision().grant();
        if (status != FileStatus.IN_REVIEW && (accept || status != FileStatus.ACCEPTED)) {
            throw Refusal.conflict(
                    Finding.of("wrong-state", "Version " + command.version() + " is " + status.code() + "."));
        }
        boolean needsAnother =
                !accept && command.version() == file.latest().orElseThrow().number();
        LocalDate dueOn = needsAnother
                ? Collections.max(List.of(file.dueOn(), InertiaRulebook.answerDueOn(clock.today())))
                : null;
        apply(new Decided(id, command.version(), accept, command.decision().reasons(), dueOn));
    }

    @CommandHandler
    void handle(Withdraw command, MarketClock clock) {
        MonthlyFileView file = Objects.requireNonNull(state);
        FileStatus status = file.version(command.version()).status();
        if (status != FileStatus.IN_REVIEW && status != FileStatus.ACCEPTED) {
            throw Refusal.conflict(
                    Finding.of("wrong-state", "Version " + command.version() + " is " + status.code() + "."));
        }
        if (status == FileStatus.ACCEPTED && clock.today().isAfter(file.dueOn())) {
            throw Refusal.conflict(Finding.of(
                            "withdrawal-too-late",
                            "An accepted version could be taken back until " + file.dueOn() + ".")
                    .withRemedy("Deliver a new one, or ask the TSO to reject this one."));
        }
        apply(new Withdrawn(id, command.version()));
    }

    @EventSourcingHandler
    void on(Withdrawn event) {
        state = Objects.requireNonNull(state).after(event);
    }

    @EventSourcingHandler
    void on(Expected event) {
        id = event.id();
        state = MonthlyFileView.of(event);
    }

    @EventSourcingHandler
    void on(Delivered event) {
        state = Objects.requireNonNull(state).after(event);
    }

    @EventSourcingHandler
    void on(Decided event) {
        state = Objects.requireNonNull(state).after(event);
    }
}
