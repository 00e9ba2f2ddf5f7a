package stromvkg.events.availability;

import java.time.LocalDate;
import stromvkg.events.EventType;
import stromvkg.events.MarketEvent;

/** This version of a day's prices has lost its inputs. The day has no prices until the next version is published. */
@EventType("availability.prices-withdrawn")
public record PricesWithdrawn(LocalDate day, int version) implements MarketEvent {}
