package stromvkg.events.obligation;

import stromvkg.events.EventType;
import stromvkg.events.MarketEvent;
import stromvkg.rules.market.BidId;

/** § 64: a part is completed, and no step of the penalty has begun since it was split off. */
@EventType("obligation.penalty-ruled-out")
public record PenaltyRuledOut(BidId bid) implements MarketEvent {}
