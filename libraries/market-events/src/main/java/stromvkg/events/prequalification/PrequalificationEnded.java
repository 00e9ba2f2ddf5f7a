package stromvkg.events.prequalification;

import java.time.Instant;
import stromvkg.events.EventType;
import stromvkg.events.MarketEvent;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.PlantId;

/** § 34(2): the details have changed, so the plant needs a new application. Its awards are not affected. */
@EventType("prequalification.prequalification-ended")
public record PrequalificationEnded(PlantId plant, BidderId bidder, Instant at) implements MarketEvent {}
