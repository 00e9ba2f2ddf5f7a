package stromvkg.auction.clearing;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.springframework.stereotype.Component;
import stromvkg.auction.bid.BidSeal;
import stromvkg.auction.bid.Bids;
import stromvkg.auction.bid.Dossiers;
import stromvkg.auction.bid.EarlierAwards;
import stromvkg.auction.exclusion.Decision;
import stromvkg.auction.exclusion.StaffExclusions;
import stromvkg.auction.round.RoundKeys;
import stromvkg.auction.round.RoundState;
import stromvkg.auction.round.Rounds;
import stromvkg.chassis.store.Blobs;
import stromvkg.formats.json.Json;
import stromvkg.rules.auction.Exclusions;
import stromvkg.rules.auction.FormalExclusions;
import stromvkg.rules.auction.History;
import stromvkg.rules.auction.RoundClearing;
import stromvkg.rules.auction.RoundTerms;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.Bid;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.PlantId;

/** Clears a round from what the service holds, with the same rules as the offline commands, and keeps the trials sealed. */
@Component
public class Clearings {
    private static final String TRIAL = "trial";
    private static final int CACHED_TRIALS = 4;

    private final Rounds rounds;
    private final Bids bids;
    private final BidSeal seal;
    private final Dossiers dossiers;
    private final EarlierAwards earlierAwards;
    private final StaffExclusions exclusions;
    private final RoundKeys keys;
    private final Blobs blobs;
    private final Market market;
    private final Cache<String, ClearedRound> trials =
            Caffeine.newBuilder().maximumSize(CACHED_TRIALS).build();

    Clearings(
            Rounds rounds,
            Bids bids,
            BidSeal seal,
            Dossiers dossiers,
            EarlierAwards earlierAwards,
            StaffExclusions exclusions,
            RoundKeys keys,
            Blobs blobs,
            Market market) {
        this.rounds = rounds;
        this.bids = bids;
        this.seal = seal;
        this.dossiers = dossiers;
        this.earlierAwards = earlierAwards;
        this.exclusions = exclusions;
        this.keys = keys;
        this.blobs = blobs;
        this.market = market;
    }

    /** The round's current trial; once it is published, its result. */
    public ClearedRound stored(RoundState round) {
        return trials.get(
                round.trial().blob(),
                blob -> Json.MAPPER.readValue(keys.open(round.id(), TRIAL, blobs.get(blob)), ClearedRound.class));
    }

    /** Guarantee 3: refuses a trial that a new clearing would no longer give, as after a new exclusion or a lapsed award. */
    public void requireCurrent(RoundState round) {
        if (!isCurrent(round)) {
            throw Refusal.conflict(Finding.of("trial-outdated", "The facts have changed since the trial clearing.")
                    .withRemedy("Run a new one, and have it approved."));
        }
    }

    boolean isCurrent(RoundState round) {
        return Json.tree(ClearingFigures.of(clear(round))).equals(Json.tree(ClearingFigures.of(stored(round))));
    }

    RoundState.Trial newTrial(RoundState round, String by, Instant at) {
        ClearedRound cleared = clear(round);
        return new RoundState.Trial(
                blobs.put(keys.seal(round.id(), TRIAL, Json.MAPPER.writeValueAsBytes(cleared))),
                keys.fingerprint(round.id(), ClearingFigures.of(cleared).getBytes(StandardCharsets.UTF_8)),
                by,
                at);
    }

    private ClearedRound clear(RoundState round) {
        List<Finding> awaited = rounds.awaited(round);
        if (!awaited.isEmpty()) {
            throw new Refusal(Refusal.Kind.CONFLICT, awaited);
        }
        RoundTerms terms = round.terms(market);
        List<Dossiers.Entry> entries = bids.standing(round.id()).stream()
                .map(bid -> new Dossiers.Entry(
                        bid.id(),
                        bid.bidder(),
                        bid.offer(),
                        seal.opened(round, bid).orElseThrow()))
                .toList();
        List<Dossiers.Dossier> opened = dossiers.of(
                round,
                entries,
                rounds.prequalification(round.id()).orElseThrow().prequalified().keySet());
        List<PlantId> plants = entries.stream()
                .flatMap(entry -> entry.offer().plantIds().stream())
                .toList();
        History history = new History(rounds.past(round), earlierAwards.standingFor(plants));
        List<Bid> all = opened.stream().map(Dossiers.Dossier::bid).toList();
        Map<BidId, List<Finding>> further = furtherGrounds(round, terms, opened);
        return new ClearedRound(
                RoundClearing.of(terms, history, keys.lotSeed(round), all, further, market.readingsOf(terms.round())),
                all,
                further,
                history.awardedPlants());
    }

    /** The grounds that the bids' figures do not show: payment, the papers, and staff's decisions. */
    private Map<BidId, List<Finding>> furtherGrounds(
            RoundState round, RoundTerms terms, List<Dossiers.Dossier> opened) {
        Set<BidId> covered =
                new HashSet<>(rounds.cover(round.id()).orElseThrow().covered());
        Map<BidderId, List<Decision>> decisions = exclusions.inForce(round);
        Map<BidId, List<Finding>> grounds = new HashMap<>();
        for (Dossiers.Dossier dossier : opened) {
            Bid bid = dossier.bid();
            List<Finding> found = new ArrayList<>();
            if (!covered.contains(bid.id())) {
                found.add(Exclusions.unpaid(market.rulebook()));
            }
            found.addAll(FormalExclusions.against(terms, bid, dossier.papers()));
            decisions.getOrDefault(bid.bidder(), List.of()).stream()
                    .filter(decision -> decision.bid() == null || bid.id().equals(decision.bid()))
                    .forEach(decision -> found.add(decision.finding(market.rulebook())));
            if (!found.isEmpty()) {
                grounds.put(bid.id(), found);
            }
        }
        return grounds;
    }
}
