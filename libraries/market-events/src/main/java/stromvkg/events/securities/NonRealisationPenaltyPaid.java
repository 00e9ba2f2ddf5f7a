package stromvkg.events.securities;

import java.time.LocalDate;
import stromvkg.events.EventType;
import stromvkg.events.MarketEvent;
import stromvkg.rules.common.Money;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;

/**
 * § 64: how far the penalty is settled. All amounts are totals so far, so a later event replaces this one.
 *
 * @param paid by the bidder's own payments
 * @param taken from the realisation security (§ 47(2))
 */
@EventType("securities.non-realisation-penalty-paid")
public record NonRealisationPenaltyPaid(
        BidId bid, BidderId bidder, Money claimed, Money paid, Money taken, LocalDate on) implements MarketEvent {}
