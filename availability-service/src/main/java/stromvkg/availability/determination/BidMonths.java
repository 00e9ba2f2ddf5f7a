package stromvkg.availability.determination;

import java.time.YearMonth;
import java.util.Optional;
import org.axonframework.eventhandling.EventHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.view.ViewTable;
import stromvkg.events.EventType;
import stromvkg.events.availability.QuantitiesDetermined;
import stromvkg.rules.market.BidId;

/** Every version of each bid's monthly quantities. */
@Projection
class BidMonths {
    @EventType("availability.reconciliation-remarked")
    record Remarked(BidId bid, YearMonth month, BidMonth.Remark remark) {}

    final ViewTable<BidMonth> latest;
    private final ViewTable<QuantitiesDetermined> versions;

    BidMonths(JdbcClient jdbc) {
        latest = new ViewTable<>(jdbc, "view_quantities", BidMonth.class);
        versions = new ViewTable<>(jdbc, "view_quantities_version", QuantitiesDetermined.class);
    }

    BidMonth get(Caller caller, YearMonth month, BidId bid) {
        return latest.get(BidMonth.key(month, bid), row -> caller.maySee(row.bidder(), row.zone()));
    }

    QuantitiesDetermined version(Caller caller, YearMonth month, BidId bid, int version) {
        return versions.get(BidMonth.key(month, bid) + "/" + version, row -> caller.maySee(row.bidder(), row.zone()));
    }

    QuantitiesDetermined version(YearMonth month, BidId bid, int version) {
        return versions.get(BidMonth.key(month, bid) + "/" + version);
    }

    @EventHandler
    void on(QuantitiesDetermined event) {
        String key = BidMonth.key(event.quantities().month(), event.quantities().bid());
        latest.put(key, BidMonth.of(event, event.version() == 1 ? Optional.empty() : latest.find(key)));
        versions.put(key + "/" + event.version(), event);
    }

    @EventHandler
    void on(Remarked event) {
        latest.update(BidMonth.key(event.month(), event.bid()), row -> row.with(event.remark()));
    }
}
