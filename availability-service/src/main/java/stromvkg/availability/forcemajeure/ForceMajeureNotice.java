package stromvkg.availability.forcemajeure;

import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.modelling.command.AggregateRoot;
import org.axonframework.modelling.command.TargetAggregateIdentifier;
import org.jspecify.annotations.Nullable;
import stromvkg.availability.Reasons;
import stromvkg.events.EventType;
import stromvkg.events.availability.ForceMajeureRecognised;
import stromvkg.rules.availability.ForceMajeure;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.Market;

/** § 76(4): a notice is given within the period or not at all; the TSO then recognises or rejects it, once. */
@AggregateRoot(type = "force-majeure")
@SuppressWarnings("NullAway.Init")
public class ForceMajeureNotice {
    /** Where a notice stands. */
    public enum Status implements Coded {
        PENDING,
        RECOGNISED,
        REJECTED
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
            @Nullable String reason) {}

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

    @AggregateIdentifier
    private String id;

    private ForceMajeure forceMajeure;
    private boolean decided;

    ForceMajeureNotice() {}

    @CommandHandler
    ForceMajeureNotice(Give command, Market market, Clock clock) {
        LocalDate today = MarketTime.dayOf(clock.instant());
        String section = market.part("availability").section("force-majeure-notice");
        List<Finding> defects = new ArrayList<>();
        if (command.knownOn().isAfter(today)) {
            defects.add(
                    Finding.of("invalid-value", "That day has not yet come.").at("knownOn"));
        } else {
            LocalDate lastDay = ForceMajeure.lastDayToNotify(market, command.knownOn());
            if (today.isAfter(lastDay)) {
                defects.add(Finding.of(
                                "notified-late",
                                "Notice had to be given by " + lastDay
                                        + "; the shortfall now counts as the provider's own.")
                        .under(section)
                        .at("knownOn"));
            }
        }
        if (command.evidence().isBlank()) {
            defects.add(Finding.of("missing-evidence", "Describe the circumstances and what proves them.")
                    .under(section)
                    .at("evidence"));
        }
        Refusal.ifAny(defects);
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
    void handle(Decide command) {
        if (decided) {
            throw Refusal.conflict(Finding.of("already-decided", "The notice is already decided."));
        }
        if (command.recognised()) {
            apply(new Decided(id, Status.RECOGNISED, command.reason()));
            apply(new ForceMajeureRecognised(id, forceMajeure));
        } else {
            apply(new Decided(id, Status.REJECTED, Reasons.required(command.reason())));
        }
    }

    @EventSourcingHandler
    void on(Given event) {
        id = event.id();
        forceMajeure = event.forceMajeure();
    }

    @EventSourcingHandler
    void on(Decided event) {
        decided = true;
    }
}
