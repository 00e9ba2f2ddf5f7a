package stromvkg.events.securities;

import java.time.LocalDate;
import stromvkg.events.EventType;
import stromvkg.events.MarketEvent;
import stromvkg.rules.common.Money;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.securities.SecurityKind;

/**
 * §§ 42 to 44: a security stands in full for the first time.
 *
 * @param postedOn the day on which its last part came in, which may lie before the day of this event
 */
@EventType("securities.security-posted")
public record SecurityPosted(BidId bid, BidderId bidder, SecurityKind kind, Money amount, LocalDate postedOn)
        implements MarketEvent {}
