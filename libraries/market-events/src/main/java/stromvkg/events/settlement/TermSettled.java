package stromvkg.events.settlement;

import stromvkg.events.EventType;
import stromvkg.events.MarketEvent;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;

/**
 * § 46(4): the last year of an obligation has its final statement and nothing secured is open, so the § 44 security is
 * no longer needed.
 */
@EventType("settlement.term-settled")
public record TermSettled(BidId bid, BidderId bidder) implements MarketEvent {}
