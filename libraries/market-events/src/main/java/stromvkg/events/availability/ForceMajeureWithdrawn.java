package stromvkg.events.availability;

import stromvkg.events.EventType;
import stromvkg.events.MarketEvent;
import stromvkg.rules.availability.ForceMajeure;

/** § 76(4): what was recognised of a notice holds no longer. If some of it stays, a {@link ForceMajeureRecognised} follows. */
@EventType("availability.force-majeure-withdrawn")
public record ForceMajeureWithdrawn(String notice, ForceMajeure forceMajeure) implements MarketEvent {}
