package stromvkg.events.auction;

import java.time.LocalDate;
import java.util.List;
import stromvkg.events.EventType;
import stromvkg.events.MarketEvent;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.RoundId;
import stromvkg.rules.market.RoundKind;

/**
 * § 48(2): the bid date has passed. The event follows every receipt and withdrawal of the round, and asks the other
 * services to state their position as of the bid date.
 *
 * @param bids those that stand
 */
@EventType("auction.round-closed")
public record RoundClosed(RoundId round, RoundKind kind, LocalDate bidDate, List<BidId> bids) implements MarketEvent {}
