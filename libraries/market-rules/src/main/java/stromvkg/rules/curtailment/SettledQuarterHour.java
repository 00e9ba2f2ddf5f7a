package stromvkg.rules.curtailment;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.QuarterHour;

/**
 * One quarter-hour of a unit's month. Powers are in MW, prices and rates in €/MWh.
 *
 * @param drawnMw absent where the meter has no value
 * @param idAep absent where none is published and none is needed
 * @param waived whether the penalty is waived, because the allocation was refused above the price cap
 */
public record SettledQuarterHour(
        QuarterHour start,
        BigDecimal allocatedMw,
        @Nullable BigDecimal drawnMw,
        BigDecimal usedMw,
        BigDecimal rampMw,
        BigDecimal dayAhead,
        @Nullable BigDecimal idAep,
        BigDecimal refundRate,
        BigDecimal compensationRate,
        BigDecimal penaltyRate,
        boolean waived) {
    public BigDecimal shortfallMw() {
        return allocatedMw.subtract(usedMw);
    }
}
