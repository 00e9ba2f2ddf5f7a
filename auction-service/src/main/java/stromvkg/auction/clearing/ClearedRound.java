package stromvkg.auction.clearing;

import java.util.List;
import stromvkg.rules.auction.BidExplanation;
import stromvkg.rules.auction.BidResult;
import stromvkg.rules.auction.RoundClearing;
import stromvkg.rules.auction.RoundResult;
import stromvkg.rules.auction.RoundTerms;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.Bid;
import stromvkg.rules.market.BidId;

/**
 * A clearing with the bids as it saw them. It holds losing values, so it is stored sealed.
 *
 * @param bids by id
 */
public record ClearedRound(RoundClearing clearing, List<Bid> bids) {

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
