package stromvkg.auction.readings;

import io.swagger.v3.oas.annotations.Operation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.auction.bid.BidSeal;
import stromvkg.auction.clearing.ClearedRound;
import stromvkg.auction.clearing.Clearings;
import stromvkg.auction.round.RoundState;
import stromvkg.auction.round.RoundStatus;
import stromvkg.auction.round.Rounds;
import stromvkg.chassis.readings.ReadingsInForce;
import stromvkg.chassis.security.Caller;
import stromvkg.rules.auction.History;
import stromvkg.rules.auction.RoundClearing;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.market.RoundId;
import stromvkg.rules.readings.ReadingSwitch;
import stromvkg.rules.readings.ReadingsHistory;
import stromvkg.rules.readings.ReadingsSource;
import stromvkg.rules.whatif.AwardChange;

/** Clears the published rounds again under another value of a reading. It records nothing. */
@RestController
class RoundEffectsController {
    private final Market market;
    private final ReadingsInForce readings;
    private final Rounds rounds;
    private final Clearings clearings;

    RoundEffectsController(Market market, ReadingsInForce readings, Rounds rounds, Clearings clearings) {
        this.market = market;
        this.readings = readings;
        this.rounds = rounds;
        this.clearings = clearings;
    }

    @Operation(
            summary = "Who would win or lose an award in the published rounds if a reading had always had this value")
    @GetMapping("/api/v1/admin/readings/{reading}/awards")
    List<AwardChange> awards(Caller caller, @PathVariable ReadingSwitch reading, @RequestParam String value) {
        BidSeal.requireRegulator(caller);
        ReadingsHistory other = readings.history().always(reading, value);
        List<History.PastRound> past = new ArrayList<>();
        Map<PlantId, RoundId> won = new HashMap<>();
        Map<PlantId, RoundId> lost = new HashMap<>();
        List<AwardChange> changes = new ArrayList<>();
        for (RoundState round : rounds.from(RoundStatus.PUBLISHED)) {
            ClearedRound stored = clearings.stored(round);
            Map<PlantId, RoundId> awarded = new HashMap<>(stored.awardedPlants());
            awarded.entrySet().removeAll(lost.entrySet());
            awarded.putAll(won);
            // Both by today's rules, so that a correction since the publication is not put down to the reading.
            RoundClearing ours =
                    clear(round, stored, new History(rounds.past(round), stored.awardedPlants()), readings);
            RoundClearing theirs = clear(round, stored, new History(List.copyOf(past), awarded), other);
            for (AwardChange change : AwardChange.between(ours.obligations(), theirs.obligations())) {
                changes.add(change);
                stored.bid(change.bid())
                        .plants()
                        .forEach(plant ->
                                (change.change() == AwardChange.Change.WINS ? won : lost).put(plant.id(), round.id()));
            }
            past.add(
                    theirs.obligations().equals(ours.obligations())
                            ? round.outcome().asPastRound()
                            : theirs.asPastRound());
        }
        return changes;
    }

    private RoundClearing clear(RoundState round, ClearedRound stored, History history, ReadingsSource source) {
        return RoundClearing.of(
                round.terms(market),
                history,
                stored.result().lotSeed(),
                stored.bids(),
                stored.furtherGrounds(),
                source.on(round.bidDate()));
    }
}
