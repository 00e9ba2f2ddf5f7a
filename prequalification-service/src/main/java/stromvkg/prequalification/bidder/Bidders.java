package stromvkg.prequalification.bidder;

import java.time.Instant;
import java.util.List;
import org.axonframework.eventhandling.EventHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.view.ViewQuery;
import stromvkg.chassis.view.ViewTable;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.Market;
import stromvkg.rules.prequalification.ApplicationCheck;
import stromvkg.rules.prequalification.BidderDetails;

/** The bidders as they stand. */
@Projection
public class Bidders {
    /**
     * A bidder.
     *
     * @param missing what an application would still need
     */
    public record BidderView(
            BidderId id,
            BidderDetails details,
            String contact,
            boolean contactSuffices,
            List<Finding> missing,
            String changedBy,
            Instant changedAt) {}

    final ViewTable<BidderView> table;
    private final Market market;

    Bidders(JdbcClient jdbc, Market market) {
        this.table = new ViewTable<>(jdbc, "view_bidder", BidderView.class);
        this.market = market;
    }

    public BidderView registered(BidderId id) {
        return table.find(id)
                .orElseThrow(() -> Refusal.conflict(
                        Finding.of("bidder-not-registered", "The organisation has not given its details yet.")
                                .withRemedy("Give them with PUT /api/v1/bidder.")));
    }

    /** A TSO sees the bidders that have a plant in its zone. */
    ViewQuery<BidderView> visibleTo(Caller staff) {
        return staff.zone() == null
                ? table.all()
                : table.all()
                        .whereSql(
                                "id in (select body->>'bidder' from view_plant where body->'details'->>'controlZone' = ?)",
                                staff.zone().code());
    }

    /** § 27(1) Nr. 1: until another is named, an application lacks its contact. */
    @EventHandler
    void on(Bidder.ContactErased event) {
        table.update(
                event.id(),
                bidder -> new BidderView(
                        bidder.id(),
                        bidder.details(),
                        bidder.contact(),
                        false,
                        ApplicationCheck.missing(market, bidder.details(), false),
                        bidder.changedBy(),
                        bidder.changedAt()));
    }

    @EventHandler
    void on(Bidder.DetailsGiven event) {
        Bidder.Entry entry = event.entry();
        table.put(
                event.id(),
                new BidderView(
                        event.id(),
                        entry.details(),
                        entry.contact(),
                        entry.contactSuffices(),
                        ApplicationCheck.missing(market, entry.details(), entry.contactSuffices()),
                        entry.by(),
                        event.at()));
    }
}
