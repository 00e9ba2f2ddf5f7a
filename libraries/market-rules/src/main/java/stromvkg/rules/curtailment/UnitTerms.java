package stromvkg.rules.curtailment;

import java.math.BigDecimal;
import stromvkg.rules.common.Series;

/** What a unit is paid by in one month. Prices are in €/MWh. */
public record UnitTerms(
        ReliefUnitId unit, ReliefRegion region, BigDecimal bidPrice, BigDecimal variableCharges, Ramps ramps) {
    public MeritOrder.Offer offer(PriceLimits limits, Series potential) {
        return new MeritOrder.Offer(unit, limits.allocationPrice(bidPrice, variableCharges), potential);
    }
}
