package stromvkg.events.availability;

import java.time.YearMonth;
import stromvkg.events.EventType;
import stromvkg.events.MarketEvent;
import stromvkg.rules.common.Series;
import stromvkg.rules.market.PlantId;

/** Anlage 7 Nr. 3: all dynamic grid fees of a plant in a month. A quarter-hour without a value has no fee. */
@EventType("availability.grid-fees-recorded")
public record GridFeesRecorded(PlantId plant, YearMonth month, int version, Series eurPerMwh) implements MarketEvent {}
