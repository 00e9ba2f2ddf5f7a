package stromvkg.rules.curtailment;

import java.math.BigDecimal;

/**
 * A unit's grid fees, levies and taxes (Stromnebenkosten).
 *
 * @param variable SNKv, in €/MWh
 * @param fixed SNKf, in €/MW for the year
 */
public record Charges(BigDecimal variable, BigDecimal fixed) {
    public Charges {
        if (variable.signum() < 0 || fixed.signum() < 0) {
            throw new IllegalArgumentException("charges are 0 or more");
        }
    }
}
