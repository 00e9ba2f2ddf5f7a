package stromvkg.events.settlement;

import java.time.LocalDate;
import stromvkg.events.EventType;
import stromvkg.events.MarketEvent;
import stromvkg.rules.common.Money;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;

/**
 * § 47(3): a claim was not paid in time, and the § 44 security is to be used for it.
 *
 * <p>A claim is reported once. The answer is the securities service's event that the security was used.
 *
 * @param claim the number of the document that stated the claim
 * @param secured the open part that the security answers for: shortfall payments and the function penalty
 */
@EventType("settlement.claim-overdue")
public record ClaimOverdue(String claim, BidId bid, BidderId bidder, ControlZone zone, Money secured, LocalDate dueOn)
        implements MarketEvent {}
