package stromvkg.events.availability;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.Map;
import stromvkg.events.EventType;
import stromvkg.events.MarketEvent;
import stromvkg.rules.market.BidId;

/**
 * § 68: every bid's quantities in the month are determined, or renewed after a correction.
 *
 * @param shortfallRmw the sum that enters the clearing price
 * @param bids for each bid, the version of its {@link QuantitiesDetermined} that belongs to this one
 */
@EventType("availability.month-determined")
public record MonthDetermined(
        YearMonth month,
        int version,
        int highPriceQuarterHours,
        BigDecimal shortfallRmw,
        BigDecimal surplusRmw,
        Map<BidId, Integer> bids)
        implements MarketEvent {}
