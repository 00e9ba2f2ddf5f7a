package stromvkg.events.securities;

import java.time.LocalDate;
import stromvkg.events.EventType;
import stromvkg.events.MarketEvent;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;

/** § 44(3): the § 44 security stands in full again, or is no longer owed. */
@EventType("securities.top-up-done")
public record TopUpDone(BidId bid, BidderId bidder, LocalDate on) implements MarketEvent {}
