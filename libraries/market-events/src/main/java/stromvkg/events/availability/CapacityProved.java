package stromvkg.events.availability;

import java.util.List;
import stromvkg.events.EventType;
import stromvkg.events.MarketEvent;
import stromvkg.rules.availability.ProvedCapacity;

/** § 70: the result of a bid's function test; 0 once the deadline has passed without a declaration. */
@EventType("availability.capacity-proved")
public record CapacityProved(ProvedCapacity proved, int version, List<InputVersion> inputs) implements MarketEvent {}
