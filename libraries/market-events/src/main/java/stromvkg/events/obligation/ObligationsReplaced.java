package stromvkg.events.obligation;

import java.util.List;
import stromvkg.events.EventType;
import stromvkg.events.MarketEvent;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.Obligation;

/**
 * § 56: from a delivery year on, the successors stand in the place of an obligation.
 *
 * <p>One successor keeps the id. After a partial transfer there is a second, with an id of its own.
 */
@EventType("obligation.replaced")
public record ObligationsReplaced(BidId bid, DeliveryYear from, List<Obligation> successors) implements MarketEvent {}
