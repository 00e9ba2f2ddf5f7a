package stromvkg.events.availability;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import stromvkg.events.EventType;
import stromvkg.events.MarketEvent;
import stromvkg.rules.market.BidId;

/**
 * § 68: every bid's quantities in the month are determined, or renewed after a correction.
 *
 * @param shortfallRmw the sum that enters the clearing price
 * @param bids for each bid, the version of its {@link QuantitiesDetermined} that belongs to this one
 * @param readings the values of the switches that made it; absent where release 0.1.0 did
 */
@EventType("availability.month-determined")
public record MonthDetermined(
        YearMonth month,
        int version,
        int highPriceQuarterHours,
        BigDecimal shortfallRmw,
        BigDecimal surplusRmw,
        Map<BidId, Integer> bids,
        @Nullable Map<String, String> readings)
        implements MarketEvent {
    /** Without readings, as release 0.1.0 made it. */
    public MonthDetermined(
            YearMonth month,
            int version,
            int highPriceQuarterHours,
            BigDecimal shortfallRmw,
            BigDecimal surplusRmw,
            Map<BidId, Integer> bids) {
        this(month, version, highPriceQuarterHours, shortfallRmw, surplusRmw, bids, null);
    }
}
