package stromvkg.events.auction;

import java.time.Instant;
import stromvkg.events.EventType;
import stromvkg.events.MarketEvent;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.RoundId;

/** § 40(2): a bid was withdrawn in time. Its id is never used again. */
@EventType("auction.bid-withdrawn")
public record BidWithdrawn(BidId bid, RoundId round, BidderId bidder, Instant at) implements MarketEvent {}
