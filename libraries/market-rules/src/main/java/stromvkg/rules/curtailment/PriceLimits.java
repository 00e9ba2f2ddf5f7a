package stromvkg.rules.curtailment;

import java.math.BigDecimal;
import java.util.Optional;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.common.Finding;

/**
 * Chapter 6.2.1: the three prices that the TSOs set for a calendar year, in €/MWh.
 *
 * @param maxCompensation MK, the extra cost of redispatch
 */
public record PriceLimits(BigDecimal minimumPrice, BigDecimal priceCap, BigDecimal maxCompensation) {
    /** Chapter 6.2.2: a bid may not be below the minimum price. */
    public Optional<Finding> checkBid(BigDecimal bidPrice) {
        if (bidPrice.compareTo(minimumPrice) >= 0) {
            return Optional.empty();
        }
        return Optional.of(Concept.finding(
                        "below-minimum-price",
                        "bid",
                        "The bid of " + Decimals.plain(bidPrice) + " EUR/MWh is below the minimum price.")
                .withRemedy("Bid at least " + Decimals.plain(minimumPrice) + " EUR/MWh."));
    }

    /** Chapter 6.3.2.2: variable charges are compensated up to MK. */
    public BigDecimal compensable(BigDecimal variableCharges) {
        return variableCharges.min(maxCompensation);
    }

    /** Chapter 6.2.3: ZP, by which the units are ranked. */
    public BigDecimal allocationPrice(BigDecimal bidPrice, BigDecimal variableCharges) {
        return compensable(variableCharges).subtract(bidPrice);
    }

    /** Chapter 6.3.1: the day-ahead price, up to the price cap. */
    public BigDecimal referencePrice(BigDecimal dayAhead) {
        return dayAhead.min(priceCap);
    }

    public boolean isAboveCap(BigDecimal dayAhead) {
        return dayAhead.compareTo(priceCap) > 0;
    }
}
