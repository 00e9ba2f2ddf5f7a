package stromvkg.auction.transfer;

import java.util.List;
import java.util.stream.Stream;
import org.axonframework.eventhandling.EventHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.view.ViewTable;
import stromvkg.events.auction.RoundAnnounced;
import stromvkg.events.availability.IndicativeBidAccepted;
import stromvkg.events.prequalification.PlantPrequalified;
import stromvkg.events.prequalification.PrequalificationEnded;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.market.Round;
import stromvkg.rules.prequalification.PrequalificationKind;

/** What a replacing plant is judged against: the rounds' factors, full prequalifications and indicative bids. */
@Projection
class ReplacementRecords {
    private final ViewTable<Round> rounds;
    private final ViewTable<PlantPrequalified> fullyPrequalified;
    private final ViewTable<IndicativeBidAccepted> indicativeBids;

    ReplacementRecords(JdbcClient jdbc) {
        rounds = new ViewTable<>(jdbc, "view_transfer_round", Round.class);
        fullyPrequalified = new ViewTable<>(jdbc, "view_transfer_full_prequalification", PlantPrequalified.class);
        indicativeBids = new ViewTable<>(jdbc, "view_transfer_indicative_bid", IndicativeBidAccepted.class);
    }

    List<Round> rounds() {
        return rounds.all().list();
    }

    boolean isFullyPrequalified(PlantId plant) {
        return fullyPrequalified.find(plant).isPresent();
    }

    Stream<Obligation.Member> inIndicativeBids(DeliveryYear year) {
        return indicativeBids.all().list().stream()
                .filter(accepted -> accepted.year().equals(year))
                .flatMap(accepted -> accepted.bid().members().stream());
    }

    @EventHandler
    void on(RoundAnnounced event) {
        rounds.put(event.round().id(), event.round());
    }

    @EventHandler
    void on(PlantPrequalified event) {
        if (event.kind() == PrequalificationKind.FULL) {
            fullyPrequalified.put(event.plant(), event);
        }
    }

    @EventHandler
    void on(PrequalificationEnded event) {
        fullyPrequalified.remove(event.plant());
    }

    @EventHandler
    void on(IndicativeBidAccepted event) {
        indicativeBids.put(event.year() + "/" + event.bid().bid(), event);
    }
}
