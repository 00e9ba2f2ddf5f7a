package stromvkg.events.availability;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import stromvkg.events.EventType;
import stromvkg.events.MarketEvent;
import stromvkg.rules.availability.MonthQuantities;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;

/**
 * § 65(2): one bid's quantities in a month. Versions count from 1 for each bid and month. A {@link MonthDetermined}
 * follows those that were determined together.
 *
 * @param explanation the back office's API path of the derivation down to the quarter-hours; without
 *     {@code /backoffice}, the provider's
 * @param explanationHash the SHA-256 of that derivation's JSON
 * @param readings the values of the switches that made it; absent where release 0.1.0 did
 */
@EventType("availability.quantities-determined")
public record QuantitiesDetermined(
        MonthQuantities quantities,
        BidderId bidder,
        ControlZone zone,
        int version,
        List<InputVersion> inputs,
        String explanation,
        String explanationHash,
        @Nullable Map<String, String> readings)
        implements MarketEvent {
    /** Without readings, as release 0.1.0 made it. */
    public QuantitiesDetermined(
            MonthQuantities quantities,
            BidderId bidder,
            ControlZone zone,
            int version,
            List<InputVersion> inputs,
            String explanation,
            String explanationHash) {
        this(quantities, bidder, zone, version, inputs, explanation, explanationHash, null);
    }

    public QuantitiesDetermined with(MonthQuantities other) {
        return new QuantitiesDetermined(other, bidder, zone, version, inputs, explanation, explanationHash, readings);
    }
}
