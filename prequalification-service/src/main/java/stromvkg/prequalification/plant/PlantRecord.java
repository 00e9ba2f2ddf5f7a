package stromvkg.prequalification.plant;

import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import java.time.Clock;
import java.time.Instant;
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
import stromvkg.events.EventType;
import stromvkg.events.prequalification.PlantPrequalified;
import stromvkg.events.prequalification.PrequalificationEnded;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.prequalification.Evidence;
import stromvkg.rules.prequalification.PlantDetails;
import stromvkg.rules.prequalification.PoolId;
import stromvkg.rules.prequalification.PrequalificationKind;
import stromvkg.rules.prequalification.Timetable;

/**
 * A plant is registered, often as a draft, and gathers details and evidence. A TSO's decision prequalifies it; a later
 * change of what the decision rested on ends that (§ 34(2)), once the bidder has confirmed that it knows.
 */
@AggregateRoot(type = "plant")
public class PlantRecord {
    record Register(@TargetAggregateIdentifier PlantId id, BidderId bidder, PlantDetails details, String by) {}

    record Change(@TargetAggregateIdentifier PlantId id, PlantDetails details, boolean mayEnd, String by) {}

    record Attach(@TargetAggregateIdentifier PlantId id, List<Evidence> evidence, String by) {}

    record Withdraw(@TargetAggregateIdentifier PlantId id, String sha256, String by) {}

    record ListUnits(@TargetAggregateIdentifier PlantId id, UnitList units, boolean mayEnd) {}

    /** Puts the plant into a pool or, without one, takes it out. */
    public record AssignPool(
            @TargetAggregateIdentifier PlantId id, @Nullable PoolId pool, boolean mayEnd, String by) {}

    /** Records a TSO's grant. */
    public record Prequalify(
            @TargetAggregateIdentifier PlantId id,
            PrequalificationKind kind,
            @Nullable LocalDate bidDate) {}

    /** § 34(2): after a change of the bidder, a prequalification holds for its own round alone. */
    public record ConfineToRound(@TargetAggregateIdentifier PlantId id) {}

    /** Something that an application or the auction reads has changed. */
    public interface Changed {
        PlantId id();
    }

    @EventType("prequalification.plant-details-given")
    record DetailsGiven(PlantId id, BidderId bidder, PlantDetails details, String by, Instant at) implements Changed {}

    @EventType("prequalification.evidence-attached")
    record EvidenceAttached(PlantId id, List<Evidence> evidence, String by) implements Changed {}

    @EventType("prequalification.evidence-withdrawn")
    record EvidenceWithdrawn(PlantId id, String sha256, String by) implements Changed {}

    /** The units of a small-plant pool were listed or exchanged. */
    @EventType("prequalification.units-listed")
    public record UnitsListed(PlantId id, UnitList units) implements Changed {}

    @EventType("prequalification.pool-assigned")
    record PoolAssigned(PlantId id, @Nullable PoolId pool, String by) implements Changed {}

    @EventType("prequalification.grant-recorded")
    record Granted(PlantId id, Grant grant) {}

    @AggregateIdentifier
    @SuppressWarnings("NullAway.Init") // set by the first event
    private PlantId id;

    private @Nullable DetailsGiven latest;
    private final List<Grant> standing = new ArrayList<>();

    PlantRecord() {}

    @CommandHandler
    PlantRecord(Register command, Clock clock) {
        apply(new DetailsGiven(command.id(), command.bidder(), command.details(), command.by(), clock.instant()));
    }

    @CommandHandler
    void handle(Change command, Market market, Clock clock) {
        if (command.details().altersPrequalified(latest().details())) {
            endPrequalification(command.mayEnd(), market, clock);
        }
        apply(new DetailsGiven(id, latest().bidder(), command.details(), command.by(), clock.instant()));
    }

    @CommandHandler
    void handle(Attach command) {
        apply(new EvidenceAttached(id, command.evidence(), command.by()));
    }

    @CommandHandler
    void handle(Withdraw command) {
        apply(new EvidenceWithdrawn(id, command.sha256(), command.by()));
    }

    @CommandHandler
    void handle(ListUnits command, Market market, Clock clock) {
        if (!command.units().exchange()) {
            endPrequalification(command.mayEnd(), market, clock);
        }
        apply(new UnitsListed(id, command.units()));
    }

    @CommandHandler
    void handle(AssignPool command, Market market, Clock clock) {
        endPrequalification(command.mayEnd(), market, clock);
        apply(new PoolAssigned(id, command.pool(), command.by()));
    }

    @CommandHandler
    void handle(Prequalify command, Market market, Clock clock) {
        grant(new Grant(
                command.kind(), command.bidDate(), new Timetable(market).lasts(command.kind()), clock.instant(), null));
    }

    @CommandHandler
    void handle(ConfineToRound command, Clock clock) {
        List<Grant> confined = standing.stream()
                .map(grant -> new Grant(grant.kind(), grant.bidDate(), false, clock.instant(), null))
                .filter(grant -> grant.isInForce(MarketTime.dayOf(clock.instant())))
                .toList();
        apply(new PrequalificationEnded(id, latest().bidder(), clock.instant()));
        confined.forEach(this::grant);
    }

    @EventSourcingHandler
    void on(DetailsGiven event) {
        id = event.id();
        latest = event;
    }

    @EventSourcingHandler
    void on(Granted event) {
        standing.add(event.grant());
    }

    @EventSourcingHandler
    void on(PrequalificationEnded event) {
        standing.clear();
    }

    private void grant(Grant grant) {
        apply(new Granted(id, grant));
        apply(new PlantPrequalified(
                id, latest().bidder(), grant.kind(), grant.lasting() ? null : grant.bidDate(), grant.from()));
    }

    private void endPrequalification(boolean confirmed, Market market, Clock clock) {
        if (standing.stream().noneMatch(grant -> grant.isInForce(MarketTime.dayOf(clock.instant())))) {
            return;
        }
        if (!confirmed) {
            throw Refusal.conflict(Finding.of(
                            "ends-prequalification",
                            "This change ends the prequalification of " + id + ", which then needs a new decision.")
                    .under(market.part("prequalification").section("renewal"))
                    .withRemedy("Repeat it with endPrequalification=true."));
        }
        apply(new PrequalificationEnded(id, latest().bidder(), clock.instant()));
    }

    private DetailsGiven latest() {
        return Objects.requireNonNull(latest);
    }
}
