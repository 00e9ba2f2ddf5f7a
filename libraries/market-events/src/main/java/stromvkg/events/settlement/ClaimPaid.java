package stromvkg.events.settlement;

import java.time.LocalDate;
import stromvkg.events.EventType;
import stromvkg.events.MarketEvent;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;

/**
 * Nothing is open any more of a claim against a provider, whether it was paid, set off or taken from the security.
 *
 * @param claim the number of the document that stated the claim
 */
@EventType("settlement.claim-paid")
public record ClaimPaid(String claim, BidId bid, BidderId bidder, LocalDate paidOn) implements MarketEvent {}
