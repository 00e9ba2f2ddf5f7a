package stromvkg.events.securities;

import java.time.LocalDate;
import stromvkg.events.EventType;
import stromvkg.events.MarketEvent;
import stromvkg.rules.common.Money;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;

/** § 44(3): the § 44 security falls short. The remuneration may be withheld until {@link TopUpDone}. */
@EventType("securities.top-up-due")
public record TopUpDue(BidId bid, BidderId bidder, Money missing, LocalDate since) implements MarketEvent {}
