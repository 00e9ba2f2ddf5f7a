package stromvkg.events.availability;

import stromvkg.events.EventType;
import stromvkg.events.MarketEvent;
import stromvkg.rules.availability.ForceMajeure;

/** § 76(4), § 81(1): the TSO has accepted a notice of force majeure. */
@EventType("availability.force-majeure-recognised")
public record ForceMajeureRecognised(String notice, ForceMajeure forceMajeure) implements MarketEvent {}
