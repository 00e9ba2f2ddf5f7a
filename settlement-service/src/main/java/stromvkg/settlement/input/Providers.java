package stromvkg.settlement.input;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.axonframework.eventhandling.EventHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.view.ViewTable;
import stromvkg.events.obligation.NonRealisationPenaltyClaimed;
import stromvkg.events.prequalification.BidderRecorded;
import stromvkg.events.securities.TopUpDone;
import stromvkg.events.securities.TopUpDue;
import stromvkg.rules.common.Money;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;

/** The providers' invoice details, and what stands against each of their obligations outside this service. */
@Projection
public class Providers {
    private final ViewTable<BidderRecorded> details;
    private final ViewTable<TopUpDue> topUps;
    private final ViewTable<NonRealisationPenaltyClaimed> penalties;

    Providers(JdbcClient jdbc) {
        details = new ViewTable<>(jdbc, "view_provider", BidderRecorded.class);
        topUps = new ViewTable<>(jdbc, "view_top_up", TopUpDue.class);
        penalties = new ViewTable<>(jdbc, "view_non_realisation_penalty", NonRealisationPenaltyClaimed.class);
    }

    public Optional<BidderRecorded> find(BidderId bidder) {
        return details.find(bidder);
    }

    /** § 44(3): whether the obligation's security was used and is not topped up yet. */
    public boolean owesTopUp(BidId bid) {
        return topUps.find(bid).isPresent();
    }

    /** § 64: what the register of obligations has claimed so far. */
    public Map<BidId, Money> nonRealisationPenalties() {
        return penalties.all().list().stream()
                .collect(Collectors.toMap(NonRealisationPenaltyClaimed::bid, NonRealisationPenaltyClaimed::total));
    }

    @EventHandler
    void on(BidderRecorded event) {
        details.put(event.bidder(), event);
    }

    @EventHandler
    void on(TopUpDue event) {
        topUps.put(event.bid(), event);
    }

    @EventHandler
    void on(TopUpDone event) {
        topUps.remove(event.bid());
    }

    @EventHandler
    void on(NonRealisationPenaltyClaimed event) {
        penalties.put(event.bid(), event);
    }
}
