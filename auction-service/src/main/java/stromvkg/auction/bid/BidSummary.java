package stromvkg.auction.bid;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.RoundId;

/**
 * A bid in a list.
 *
 * @param value absent for whoever may not read it
 */
public record BidSummary(
        BidId bid,
        RoundId round,
        BidderId bidder,
        BidStatus status,
        Offer offer,
        ReducedMw reducedMw,
        @Nullable Money value,
        Money fee,
        Money bidSecurity,
        Instant receivedAt,
        @Nullable CourtOrder courtOrder) {

    /** Keeps the bid value out of any log. */
    @Override
    public String toString() {
        return "BidSummary[" + bid + "]";
    }

    static BidSummary of(StoredBid bid, @Nullable Money value) {
        Submission submission = bid.submission();
        return new BidSummary(
                bid.id(),
                bid.round(),
                bid.bidder(),
                bid.status(),
                bid.offer(),
                submission.reducedMw(),
                value,
                submission.fee(),
                submission.bidSecurity(),
                submission.receivedAt(),
                bid.courtOrder());
    }
}
