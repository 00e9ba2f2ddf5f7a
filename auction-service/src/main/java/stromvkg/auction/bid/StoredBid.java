package stromvkg.auction.bid;

import org.jspecify.annotations.Nullable;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.RoundId;

/** A bid in its projection, with its value still sealed. */
public record StoredBid(
        BidId id,
        RoundId round,
        BidderId bidder,
        BidStatus status,
        Submission submission,
        @Nullable String withdrawalReceipt,
        @Nullable CourtOrder courtOrder) {

    public Offer offer() {
        return submission.offer();
    }

    StoredBid with(BidStatus next) {
        return new StoredBid(id, round, bidder, next, submission, withdrawalReceipt, courtOrder);
    }
}
