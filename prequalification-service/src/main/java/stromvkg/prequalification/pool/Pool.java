package stromvkg.prequalification.pool;

import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import java.util.List;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.modelling.command.AggregateRoot;
import org.axonframework.modelling.command.TargetAggregateIdentifier;
import stromvkg.events.EventType;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.prequalification.PoolId;

/** Formed by an aggregator of its own plants, changed at will, and dissolved by naming no plants. */
@AggregateRoot(type = "pool")
class Pool {
    record Form(@TargetAggregateIdentifier PoolId id, Composed composition) {}

    record Recompose(
            @TargetAggregateIdentifier PoolId id,
            BidderId bidder,
            String name,
            ControlZone controlZone,
            List<PlantId> plants,
            String by) {}

    @EventType("prequalification.pool-composed")
    record Composed(
            PoolId id, BidderId bidder, String name, ControlZone controlZone, List<PlantId> plants, String by) {}

    @AggregateIdentifier
    @SuppressWarnings("NullAway.Init") // set by the first event
    private PoolId id;

    Pool() {}

    @CommandHandler
    Pool(Form command) {
        apply(command.composition());
    }

    @CommandHandler
    void handle(Recompose command) {
        apply(new Composed(
                id, command.bidder(), command.name(), command.controlZone(), command.plants(), command.by()));
    }

    @EventSourcingHandler
    void on(Composed event) {
        id = event.id();
    }
}
