package stromvkg.prequalification.pool;

import java.util.List;
import org.axonframework.eventhandling.EventHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.view.ViewTable;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.prequalification.PoolId;

/** The pools as they stand. */
@Projection
public class PoolViews {
    /** A pool; it has no plants once it is dissolved. */
    public record PoolView(PoolId id, BidderId bidder, String name, ControlZone controlZone, List<PlantId> plants) {}

    final ViewTable<PoolView> table;

    PoolViews(JdbcClient jdbc) {
        table = new ViewTable<>(jdbc, "view_pool", PoolView.class);
    }

    public PoolView get(PoolId id) {
        return table.get(id);
    }

    public PoolView visible(Caller caller, PoolId id) {
        return table.get(id, pool -> !pool.plants().isEmpty() && caller.maySee(pool.bidder(), pool.controlZone()));
    }

    @EventHandler
    void on(Pool.Composed event) {
        table.put(
                event.id(),
                new PoolView(event.id(), event.bidder(), event.name(), event.controlZone(), event.plants()));
    }
}
