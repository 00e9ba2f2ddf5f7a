package stromvkg.settlement.run;

import org.axonframework.eventhandling.EventHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.view.ViewTable;
import stromvkg.events.EventType;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.market.ControlZone;

/** The years in which a corrected input has moved an amount that was billed. */
@Projection
class Corrections {
    /** How many documents a correction run would issue; 0 where nothing moves any more. */
    @EventType("settlement.correction-assessed")
    record Assessed(ControlZone zone, DeliveryYear year, int documents) {}

    private final ViewTable<Assessed> table;

    Corrections(JdbcClient jdbc) {
        table = new ViewTable<>(jdbc, "view_correction", Assessed.class);
    }

    int documents(ControlZone zone, DeliveryYear year) {
        return table.find(key(zone, year)).map(Assessed::documents).orElse(0);
    }

    @EventHandler
    void on(Assessed event) {
        table.put(key(event.zone(), event.year()), event);
    }

    @EventHandler
    void on(Run.Released event) {
        Scope scope = event.scope();
        if (scope.year() != null && scope.month() == null) {
            table.remove(key(scope.zone(), scope.year()));
        }
    }

    private static String key(ControlZone zone, DeliveryYear year) {
        return zone.code() + "/" + year;
    }
}
