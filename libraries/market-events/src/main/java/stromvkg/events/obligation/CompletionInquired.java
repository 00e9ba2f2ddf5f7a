package stromvkg.events.obligation;

import stromvkg.events.EventType;
import stromvkg.events.MarketEvent;
import stromvkg.rules.market.BidId;

/** § 64(3): a step of the penalty may have begun, and the prequalification service is to state how completion stands. */
@EventType("obligation.completion-inquired")
public record CompletionInquired(BidId bid) implements MarketEvent {}
