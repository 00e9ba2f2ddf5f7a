package stromvkg.events.settlement;

import java.time.LocalDate;
import stromvkg.events.EventType;
import stromvkg.events.MarketEvent;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Money;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;

/**
 * § 74(3): the TSO has ordered the payment of what a statement left in the provider's favour.
 *
 * @param document the number of the statement
 */
@EventType("settlement.remuneration-paid")
public record RemunerationPaid(
        String document, BidId bid, BidderId bidder, DeliveryYear year, Money amount, LocalDate paidOn)
        implements MarketEvent {}
