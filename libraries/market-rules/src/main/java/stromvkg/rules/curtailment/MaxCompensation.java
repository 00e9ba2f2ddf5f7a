package stromvkg.rules.curtailment;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.common.Derivation;

/**
 * Chapter 6.3.2: MK, what redispatch costs more than buying the power a day ahead. All are in €/MWh, to the cent.
 *
 * @param delta what upward redispatch is expected to cost above the day-ahead price
 * @param marketPremium what curtailing is expected to cost
 */
public record MaxCompensation(
        BigDecimal delta, BigDecimal marketPremium, BigDecimal maxCompensation, Derivation derivation) {
    private static final String PRICE = "EUR/MWh";

    /**
     * Onshore wind, offshore wind or ground-mounted solar.
     *
     * @param referenceValue the mean "anzulegender Wert" in €/MWh
     * @param marketValueFactor its market value over that of the exchange
     * @param curtailedGwh in a mean year
     */
    public record Curtailed(
            String name, BigDecimal referenceValue, BigDecimal marketValueFactor, BigDecimal curtailedGwh) {
        public Curtailed {
            if (referenceValue.signum() < 0 || marketValueFactor.signum() < 0 || curtailedGwh.signum() < 0) {
                throw new IllegalArgumentException("a technology's figures are 0 or more");
            }
        }

        /** See {@link CurtailmentReading#PREMIUM_NOT_NEGATIVE}. */
        BigDecimal premium(BigDecimal basePrice) {
            return Decimals.atLeastZero(referenceValue.subtract(basePrice.multiply(marketValueFactor)));
        }
    }

    /**
     * What MK follows from, in €/MWh.
     *
     * @param pastRedispatchCost the mean cost of upward redispatch in the last complete year
     * @param pastDayAheadPrice the mean day-ahead price in that year's hours of curtailment
     * @param futures the base futures of the period's months
     */
    public record Outlook(
            BigDecimal minimumPrice,
            BigDecimal pastRedispatchCost,
            BigDecimal pastDayAheadPrice,
            List<BigDecimal> futures,
            List<Curtailed> technologies) {
        public Outlook {
            if (pastDayAheadPrice.signum() <= 0 || futures.isEmpty()) {
                throw new IllegalArgumentException(
                        "the past day-ahead price is above 0, and there is at least one future");
            }
            if (technologies.stream()
                    .noneMatch(technology -> technology.curtailedGwh().signum() > 0)) {
                throw new IllegalArgumentException("at least one technology has a curtailed volume");
            }
        }
    }

    public static MaxCompensation of(Outlook outlook) {
        BigDecimal base = Decimals.divide(
                sum(outlook.futures().stream()),
                BigDecimal.valueOf(outlook.futures().size()));
        BigDecimal delta = Decimals.divide(
                outlook.pastRedispatchCost()
                        .subtract(outlook.pastDayAheadPrice())
                        .multiply(base),
                outlook.pastDayAheadPrice());
        BigDecimal premium = Decimals.divide(
                sum(outlook.technologies().stream()
                        .map(each -> each.premium(base).multiply(each.curtailedGwh()))),
                sum(outlook.technologies().stream().map(Curtailed::curtailedGwh)));
        BigDecimal total = MinimumPrice.cents(outlook.minimumPrice().add(delta).add(premium));

        Derivation derivation = Derivation.of("max-compensation", total, PRICE)
                .under(Concept.section("max-compensation"))
                .by("minimum price + delta + market premium, rounded to the cent")
                .from(
                        Derivation.of("minimum-price", outlook.minimumPrice(), PRICE),
                        Derivation.of("redispatch-delta", delta, PRICE)
                                .by("(past redispatch cost / past day-ahead price − 1) × mean of the futures")
                                .from(
                                        Derivation.of("past-redispatch-cost", outlook.pastRedispatchCost(), PRICE),
                                        Derivation.of("past-day-ahead-price", outlook.pastDayAheadPrice(), PRICE),
                                        Derivation.of("mean-future", base, PRICE)),
                        Derivation.of("market-premium", premium, PRICE)
                                .by("mean of the technologies, weighted by their curtailed volumes")
                                .from(outlook.technologies().stream()
                                        .map(each -> premiumOf(each, base))
                                        .toList()));
        return new MaxCompensation(MinimumPrice.cents(delta), MinimumPrice.cents(premium), total, derivation);
    }

    private static Derivation premiumOf(Curtailed technology, BigDecimal base) {
        return Derivation.of("market-premium", technology.premium(base), PRICE)
                .about(technology.name())
                .by("reference value − mean of the futures × market value factor")
                .decidedBy(CurtailmentReading.PREMIUM_NOT_NEGATIVE)
                .from(
                        Derivation.of("reference-value", technology.referenceValue(), PRICE),
                        Derivation.of("market-value-factor", technology.marketValueFactor(), null),
                        Derivation.of("curtailed-volume", technology.curtailedGwh(), "GWh"));
    }

    private static BigDecimal sum(Stream<BigDecimal> values) {
        return values.reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
