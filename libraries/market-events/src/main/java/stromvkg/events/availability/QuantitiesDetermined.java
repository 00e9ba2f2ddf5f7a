package stromvkg.events.availability;

import java.util.List;
import stromvkg.events.EventType;
import stromvkg.events.MarketEvent;
import stromvkg.rules.availability.MonthQuantities;

/**
 * § 65(2): one bid's quantities in a month. Versions count from 1 for each bid and month. A {@link MonthDetermined}
 * follows those that were determined together.
 *
 * @param explanation the API path of the derivation down to the quarter-hours
 */
@EventType("availability.quantities-determined")
public record QuantitiesDetermined(
        MonthQuantities quantities, int version, List<InputVersion> inputs, String explanation)
        implements MarketEvent {}
