package stromvkg.events.availability;

import java.time.YearMonth;
import java.util.List;
import stromvkg.events.EventType;
import stromvkg.events.MarketEvent;
import stromvkg.rules.market.PlantId;

/** § 67: a plant has neither duties nor remuneration in these months. */
@EventType("availability.outage-granted")
public record OutageGranted(PlantId plant, List<YearMonth> months) implements MarketEvent {}
