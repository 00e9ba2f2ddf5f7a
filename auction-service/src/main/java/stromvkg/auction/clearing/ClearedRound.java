package stromvkg.auction.clearing;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import stromvkg.rules.auction.BidExplanation;
import stromvkg.rules.auction.BidResult;
import stromvkg.rules.auction.RoundClearing;
import stromvkg.rules.auction.RoundResult;
import stromvkg.rules.auction.RoundTerms;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Id;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.Bid;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.market.RoundId;

/**
 * A clearing with all that went into it. It holds losing values, so it is stored sealed.
 *
 * @param bids by id
 * @param furtherGrounds those from payment, the papers and staff's decisions
 * @param awardedPlants those of the bids' plants that were under an award, with its round
 */
public record ClearedRound(
        RoundClearing clearing,
        List<Bid> bids,
        Map<BidId, List<Finding>> furtherGrounds,
        Map<PlantId, RoundId> awardedPlants) {

    /** Sorted, so that the same facts always have the same fingerprint. */
    public ClearedRound {
        furtherGrounds = sorted(furtherGrounds);
        awardedPlants = sorted(awardedPlants);
    }

    private static <K extends Id, V> Map<K, V> sorted(Map<K, V> map) {
        Map<K, V> sorted = new TreeMap<>(Comparator.comparing(Id::value));
        sorted.putAll(map);
        return sorted;
    }

    /** Keeps the bid values out of any log. */
    @Override
    public String toString() {
        return "ClearedRound[" + result().round() + "]";
    }

    public RoundResult result() {
        return clearing.result();
    }

    public Bid bid(BidId id) {
        return bids.stream()
                .filter(bid -> bid.id().equals(id))
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("result for bid", id));
    }

    public BidResult resultOf(BidId id) {
        return result().bids().stream()
                .filter(bid -> bid.bid().equals(id))
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("result for bid", id));
    }

    /** The bid's fate, with how each of its figures came about. */
    public ExplainedBid explain(RoundTerms terms, BidId id) {
        BidResult result = resultOf(id);
        return new ExplainedBid(result, BidExplanation.of(terms, bid(id), result));
    }

    /** A bid's result with its derivations. */
    public record ExplainedBid(BidResult result, List<Derivation> derivations) {
        /** Keeps the bid value out of any log. */
        @Override
        public String toString() {
            return "ExplainedBid[" + result.bid() + "]";
        }
    }
}
