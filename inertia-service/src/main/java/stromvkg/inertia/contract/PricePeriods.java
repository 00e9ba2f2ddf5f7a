package stromvkg.inertia.contract;

import java.time.LocalDate;
import org.axonframework.eventhandling.EventHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.view.ViewTable;
import stromvkg.events.EventType;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.inertia.InertiaDirection;
import stromvkg.rules.inertia.InertiaProduct;
import stromvkg.rules.inertia.InertiaRulebook;
import stromvkg.rules.market.ControlZone;

/** The fixed-price periods that stand published. */
@Projection
public class PricePeriods {
    @EventType("inertia.prices-published")
    record Published(PricePeriod period) {}

    @EventType("inertia.prices-withdrawn")
    record Withdrawn(String id) {}

    final ViewTable<PricePeriod> table;

    PricePeriods(JdbcClient jdbc) {
        table = new ViewTable<>(jdbc, "view_fixed_price_period", PricePeriod.class);
    }

    /** The period that has a price for such an offer on this day. */
    public PricePeriod inForce(ControlZone zone, InertiaProduct product, InertiaDirection direction, LocalDate day) {
        return table.where("zone", zone).list().stream()
                .filter(period -> period.days().contains(day)
                        && period.covers(direction)
                        && period.prices().containsKey(product))
                .findFirst()
                .orElseThrow(() -> Refusal.conflict(Finding.of(
                                "no-fixed-price",
                                zone.operator() + " has no fixed price for this product and direction on " + day + ".")
                        .under(InertiaRulebook.section("fixed-prices"))
                        .withRemedy("Offer during a fixed-price period.")));
    }

    @EventHandler
    void on(Published event) {
        table.put(event.period().id(), event.period());
    }

    @EventHandler
    void on(Withdrawn event) {
        table.remove(event.id());
    }
}
