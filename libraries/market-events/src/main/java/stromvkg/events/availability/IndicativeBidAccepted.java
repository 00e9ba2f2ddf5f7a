package stromvkg.events.availability;

import stromvkg.events.EventType;
import stromvkg.events.MarketEvent;
import stromvkg.rules.availability.IndicativeBid;
import stromvkg.rules.common.DeliveryYear;

/** § 71: capacity without an obligation takes part in some months of a year. */
@EventType("availability.indicative-bid-accepted")
public record IndicativeBidAccepted(DeliveryYear year, IndicativeBid bid) implements MarketEvent {}
