package stromvkg.auction.bid;

import io.swagger.v3.oas.annotations.Operation;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.auction.participant.Participants;
import stromvkg.auction.round.RoundState;
import stromvkg.auction.round.RoundStatus;
import stromvkg.auction.round.Rounds;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.view.Page;
import stromvkg.chassis.view.Paging;
import stromvkg.events.prequalification.PlantRecorded;
import stromvkg.rules.auction.Regions;
import stromvkg.rules.auction.RoundTerms;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.Plant;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.market.RoundId;
import stromvkg.rules.market.RoundKind;
import stromvkg.rules.prequalification.PoolId;

/** What a bidder needs to know of its plants to fill in a bid. */
@RestController
@RequestMapping("/api/v1/rounds/{round}/plants")
class OfferablePlantController {
    /** The first thing that speaks against offering a plant, if any. The dry run finds all the rest. */
    enum Standing implements Coded {
        AWARDED,
        IN_A_BID,
        NO_FACTOR,
        NOT_PREQUALIFIED,
        FREE
    }

    /**
     * A plant of the bidder in a round.
     *
     * @param maxNominalMw the most that its record and its grid connection allow (§ 38(1) Nr. 4 and 8)
     * @param pool the registered pool that it belongs to
     */
    record OfferablePlant(
            Plant plant,
            String name,
            @Nullable BigDecimal factor,
            BigDecimal maxNominalMw,
            boolean south,
            @Nullable PoolId pool,
            Standing standing) {}

    private final Rounds rounds;
    private final Participants participants;
    private final Bids bids;
    private final EarlierAwards earlierAwards;
    private final Market market;

    OfferablePlantController(
            Rounds rounds, Participants participants, Bids bids, EarlierAwards earlierAwards, Market market) {
        this.rounds = rounds;
        this.participants = participants;
        this.bids = bids;
        this.earlierAwards = earlierAwards;
        this.market = market;
    }

    @Operation(summary = "Your plants, each with its reduction factor in a round")
    @GetMapping
    Page<OfferablePlant> all(Caller caller, @PathVariable RoundId round, Paging paging) {
        String search = paging.search().toLowerCase(Locale.ROOT);
        return paging.of(offerable(caller.bidder(), round, participants.plantsOf(caller.bidder())).stream()
                .filter(one -> (one.plant().id() + " " + one.name())
                        .toLowerCase(Locale.ROOT)
                        .contains(search))
                .toList());
    }

    @Operation(summary = "One of your plants, with its reduction factor in a round")
    @GetMapping("/{plant}")
    OfferablePlant one(Caller caller, @PathVariable RoundId round, @PathVariable PlantId plant) {
        return offerable(caller.bidder(), round, List.of(plant)).stream()
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("plant", plant));
    }

    private List<OfferablePlant> offerable(BidderId bidder, RoundId round, List<PlantId> ids) {
        RoundState state = rounds.get(round, RoundStatus.BIDDING);
        RoundTerms terms = state.terms(market);
        Regions regions = new Regions(market.rulebook());
        Function<Plant, Standing> standing = standing(terms, ids);
        return participants.plants(ids, state.bidDate()).values().stream()
                .filter(known -> known.plant().bidder().equals(bidder))
                .sorted(Comparator.comparing(known -> known.plant().id().value()))
                .map(known -> new OfferablePlant(
                        known.plant(),
                        known.name(),
                        terms.factor(known.plant()).orElse(null),
                        maxNominalMw(known),
                        regions.standsInSouth(known.plant()),
                        known.facts().pool(),
                        standing.apply(known.plant())))
                .toList();
    }

    private Function<Plant, Standing> standing(RoundTerms terms, List<PlantId> ids) {
        Set<PlantId> awarded = earlierAwards.standingFor(ids).keySet();
        Set<PlantId> offered = bids.offered(terms.round().id(), ids);
        Set<PlantId> prequalified = participants.prequalified(ids, terms.round().bidDate());
        return plant -> {
            if (awarded.contains(plant.id())) {
                return Standing.AWARDED;
            } else if (offered.contains(plant.id())) {
                return Standing.IN_A_BID;
            } else if (terms.factor(plant).isEmpty()) {
                return Standing.NO_FACTOR;
            }
            return terms.kind() != RoundKind.CAPACITY || prequalified.contains(plant.id())
                    ? Standing.FREE
                    : Standing.NOT_PREQUALIFIED;
        };
    }

    private static BigDecimal maxNominalMw(PlantRecorded known) {
        BigDecimal connected = known.plant().installedMw().min(known.plant().gridMw());
        BigDecimal stated = known.facts().maxHoursMw();
        return stated == null ? connected : connected.min(stated);
    }
}
