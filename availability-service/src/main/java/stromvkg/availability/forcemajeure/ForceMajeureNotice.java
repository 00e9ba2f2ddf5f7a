package stromvkg.availability.forcemajeure;

import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.modelling.command.AggregateRoot;
import org.axonframework.modelling.command.TargetAggregateIdentifier;
import org.jspecify.annotations.Nullable;
import stromvkg.availability.Reasons;
import stromvkg.events.EventType;
import stromvkg.events.availability.ForceMajeureRecognised;
import stromvkg.events.availability.ForceMajeureWithdrawn;
import stromvkg.rules.availability.ForceMajeure;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.common.Message;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.Market;

/**
 * § 76(4): a notice is given within the period or not at all, and the TSO recognises or rejects it. The provider can
 * amend or withdraw it: what it gives up ends at once, and what it adds waits for a new decision. The TSO can revoke a
 * recognition.
 */
@AggregateRoot(type = "force-majeure")
@SuppressWarnings("NullAway.Init")
public class ForceMajeureNotice {
    /** Where a notice stands. */
    public enum Status implements Coded {
        PENDING,
        RECOGNISED,
        REJECTED,
        WITHDRAWN
    }

    record Give(
            @TargetAggregateIdentifier String id,
            BidderId provider,
            ControlZone zone,
            ForceMajeure forceMajeure,
            LocalDate knownOn,
            String evidence) {}

    record Decide(
            @TargetAggregateIdentifier String id,
            boolean recognised,
            @Nullable String reason,
            @Nullable String cause,
            @Nullable Integer amendments) {}

    record Amend(@TargetAggregateIdentifier String id, ForceMajeure forceMajeure, LocalDate knownOn, String evidence) {}

    record Withdraw(@TargetAggregateIdentifier String id) {}

    record FindCause(
            @TargetAggregateIdentifier String id, @Nullable String cause) {}

    record Revoke(@TargetAggregateIdentifier String id, String reason) {}

    @EventType("availability.force-majeure-notified")
    record Given(
            String id,
            BidderId bidder,
            ControlZone zone,
            ForceMajeure forceMajeure,
            LocalDate knownOn,
            LocalDate on,
            String evidence) {}

    @EventType("availability.force-majeure-decided")
    record Decided(String id, Status status, @Nullable String reason) {}

    @EventType("availability.force-majeure-amended")
    record Amended(
            String id, ForceMajeure forceMajeure, LocalDate knownOn, LocalDate on, String evidence, Status status) {}

    @EventType("availability.force-majeure-cause-named")
    record CauseNamed(String id, @Nullable String cause) {}

    @AggregateIdentifier
    private String id;

    /** Each was notified in time; the last is the one that stands. */
    private final List<ForceMajeure> claims = new ArrayList<>();

    private Status status;
    private @Nullable ForceMajeure recognised;

    ForceMajeureNotice() {}

    @CommandHandler
    ForceMajeureNotice(Give command, Market market, Clock clock) {
        LocalDate today = MarketTime.dayOf(clock.instant());
        Refusal.ifAny(defects(market, today, command.knownOn(), command.evidence(), true));
        apply(new Given(
                command.id(),
                command.provider(),
                command.zone(),
                command.forceMajeure(),
                command.knownOn(),
                today,
                command.evidence()));
    }

    @CommandHandler
    void handle(Amend command, Market market, Clock clock) {
        requireStanding();
        LocalDate today = MarketTime.dayOf(clock.instant());
        ForceMajeure claim = command.forceMajeure();
        Refusal.ifAny(defects(
                market,
                today,
                command.knownOn(),
                command.evidence(),
                claims.stream().noneMatch(earlier -> earlier.covers(claim))));
        ForceMajeure before = recognised;
        apply(new Amended(
                id,
                claim,
                command.knownOn(),
                today,
                command.evidence(),
                before != null && before.covers(claim) ? Status.RECOGNISED : Status.PENDING));
        recognise(before == null ? null : before.within(claim).orElse(null));
    }

    @CommandHandler
    void handle(Withdraw command) {
        requireStanding();
        apply(new Decided(id, Status.WITHDRAWN, null));
        recognise(null);
    }

    @CommandHandler
    void handle(Decide command) {
        requireStanding();
        if (status != Status.PENDING) {
            throw Refusal.conflict(Finding.of("already-decided", "The notice is already decided."));
        }
        if (command.amendments() != null && command.amendments() != claims.size() - 1) {
            throw Refusal.conflict(Finding.of(Message.of("force-majeure.notice-amended")));
        }
        if (command.recognised()) {
            String cause = command.cause() == null && recognised != null ? recognised.cause() : command.cause();
            apply(new Decided(id, Status.RECOGNISED, command.reason()));
            recognise(claims.get(claims.size() - 1).causedBy(cause));
        } else {
            apply(new Decided(id, Status.REJECTED, Reasons.required(command.reason())));
        }
    }

    @CommandHandler
    void handle(FindCause command) {
        ForceMajeure next = requireRecognised().causedBy(command.cause());
        if (!next.equals(recognised)) {
            apply(new CauseNamed(id, next.cause()));
            recognise(next);
        }
    }

    @CommandHandler
    void handle(Revoke command) {
        requireRecognised();
        apply(new Decided(id, Status.REJECTED, Reasons.required(command.reason())));
        recognise(null);
    }

    /** Tells the months and the statements what counts from now on, if that has changed. */
    private void recognise(@Nullable ForceMajeure next) {
        ForceMajeure before = recognised;
        if (before != null
                && next != null
                && before.covers(next)
                && next.covers(before)
                && Objects.equals(before.cause(), next.cause())) {
            return;
        }
        if (before != null) {
            apply(new ForceMajeureWithdrawn(id, before));
        }
        if (next != null) {
            apply(new ForceMajeureRecognised(id, next));
        }
    }

    private void requireStanding() {
        if (status == Status.WITHDRAWN) {
            throw Refusal.conflict(Finding.of(Message.of("force-majeure.notice-withdrawn")));
        }
    }

    private ForceMajeure requireRecognised() {
        if (recognised == null) {
            throw Refusal.conflict(Finding.of(Message.of("force-majeure.nothing-recognised")));
        }
        return recognised;
    }

    private static List<Finding> defects(
            Market market, LocalDate today, LocalDate knownOn, String evidence, boolean claimsMore) {
        String section = market.part("availability").section("force-majeure-notice");
        List<Finding> defects = new ArrayList<>();
        if (knownOn.isAfter(today)) {
            defects.add(
                    Finding.of("invalid-value", "That day has not yet come.").at("knownOn"));
        } else if (claimsMore) {
            LocalDate lastDay = ForceMajeure.lastDayToNotify(market, knownOn);
            if (today.isAfter(lastDay)) {
                defects.add(Finding.of(
                                "notified-late",
                                "Notice had to be given by " + lastDay
                                        + "; the shortfall now counts as the provider's own.")
                        .under(section)
                        .at("knownOn"));
            }
        }
        if (evidence.isBlank()) {
            defects.add(Finding.of("missing-evidence", "Describe the circumstances and what proves them.")
                    .under(section)
                    .at("evidence"));
        }
        return defects;
    }

    @EventSourcingHandler
    void on(Given event) {
        id = event.id();
        claims.add(event.forceMajeure());
        status = Status.PENDING;
    }

    @EventSourcingHandler
    void on(Amended event) {
        claims.add(event.forceMajeure());
        status = event.status();
    }

    @EventSourcingHandler
    void on(Decided event) {
        status = event.status();
    }

    @EventSourcingHandler
    void on(ForceMajeureRecognised event) {
        recognised = event.forceMajeure();
    }

    @EventSourcingHandler
    void on(ForceMajeureWithdrawn event) {
        recognised = null;
    }
}
