package stromvkg.rules.curtailment;

import java.math.BigDecimal;
import stromvkg.rules.common.Money;

/**
 * A unit's month.
 *
 * @param usedMwh the part of the allocation that was consumed
 * @param net what the TSO pays, or with a minus sign gets
 */
public record UnitResult(
        ReliefUnitId unit,
        ReliefRegion region,
        BigDecimal allocatedMwh,
        BigDecimal usedMwh,
        BigDecimal rampMwh,
        Money refund,
        Money rampRefund,
        Money compensation,
        Money penalty,
        Money net) {}
