package stromvkg.inertia.offer;

import java.util.List;
import java.util.Map;
import org.axonframework.eventhandling.EventHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.view.ViewQuery;
import stromvkg.chassis.view.ViewTable;
import stromvkg.formats.json.Json;
import stromvkg.inertia.party.Held;
import stromvkg.rules.inertia.InertiaUnitId;
import stromvkg.rules.market.BidderId;

/** The offers. */
@Projection
public class Offers {
    final ViewTable<OfferView> table;

    Offers(JdbcClient jdbc) {
        table = new ViewTable<>(jdbc, "view_offer", OfferView.class);
    }

    public OfferView get(String id) {
        return table.get(id);
    }

    public OfferView get(Caller caller, String id) {
        return table.get(id, row -> row.isVisibleTo(caller));
    }

    /** Those that are the caller's business and not withdrawn. */
    public ViewQuery<OfferView> standing(Caller caller) {
        return Held.visibleTo(caller, table).where("withdrawn", false);
    }

    /** The standing offers of a unit, alone or in a group. */
    public List<OfferView> including(BidderId bidder, InertiaUnitId unit) {
        return table.where("bidder", bidder)
                .where("withdrawn", false)
                .whereSql("body->'terms'->'members' @> ?::jsonb", Json.write(List.of(Map.of("id", unit))))
                .list();
    }

    @EventHandler
    void on(Offer.Made event) {
        table.put(
                event.id(),
                new OfferView(
                        event.id(),
                        event.bidder(),
                        event.provider(),
                        event.zone(),
                        event.terms(),
                        event.pricePeriod(),
                        event.at(),
                        false,
                        null));
    }

    @EventHandler
    void on(Offer.Withdrawn event) {
        table.update(
                event.id(),
                row -> new OfferView(
                        row.id(),
                        row.bidder(),
                        row.provider(),
                        row.zone(),
                        row.terms(),
                        row.pricePeriod(),
                        row.madeAt(),
                        true,
                        row.endReasons()));
    }

    @EventHandler
    void on(Offer.Shortened event) {
        table.update(
                event.id(),
                row -> new OfferView(
                        row.id(),
                        row.bidder(),
                        row.provider(),
                        row.zone(),
                        row.terms().endingOn(event.lastDay()),
                        row.pricePeriod(),
                        row.madeAt(),
                        false,
                        event.reasons()));
    }
}
