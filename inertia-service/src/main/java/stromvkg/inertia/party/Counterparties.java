package stromvkg.inertia.party;

import java.util.Optional;
import org.axonframework.eventhandling.EventHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.view.ViewTable;
import stromvkg.events.prequalification.BidderRecorded;
import stromvkg.events.settlement.IssuerStated;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;

/** The organisations of prequalification, and the TSOs as they appear on documents. */
@Projection
public class Counterparties {
    private final ViewTable<BidderRecorded> providers;
    private final ViewTable<IssuerStated> issuers;

    Counterparties(JdbcClient jdbc) {
        providers = new ViewTable<>(jdbc, "view_provider", BidderRecorded.class);
        issuers = new ViewTable<>(jdbc, "view_issuer", IssuerStated.class);
    }

    public BidderRecorded provider(BidderId id) {
        return providers
                .find(id)
                .orElseThrow(() -> Refusal.conflict(
                        Finding.of("provider-not-registered", "The organisation has not entered its details.")
                                .withRemedy("Enter them as a bidder first; the credit notes need them.")));
    }

    public Optional<IssuerStated> issuer(ControlZone zone) {
        return issuers.find(zone.code());
    }

    @EventHandler
    void on(BidderRecorded event) {
        providers.put(event.bidder(), event);
    }

    @EventHandler
    void on(IssuerStated event) {
        issuers.put(event.zone().code(), event);
    }
}
