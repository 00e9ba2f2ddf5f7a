package stromvkg.rules.curtailment;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.common.Refusal;

/**
 * Chapter 6.3.2.2: what a unit is promised on its fixed charges for a year, and what it must do for that.
 *
 * @param remainingHours Bh,Rest: the region's expected operating hours from the unit's first month to the year's end
 * @param ratePerMw LP, in € for each MW of additional peak
 * @param requiredHours Vmin × n / m
 */
public record FixedChargeTerms(
        int registeredMonths,
        BigDecimal remainingHours,
        BigDecimal ratePerMw,
        BigDecimal requiredHours,
        Derivation rate,
        Derivation requirement) {
    /**
     * The terms; refused if the year's parameters lack what they need.
     *
     * @param registered the months of the year's period in which the unit is registered; at least one
     */
    public static FixedChargeTerms of(
            int year, YearParameters parameters, ReliefRegion region, Charges charges, List<YearMonth> registered) {
        BigDecimal minimum = parameters.minimumAvailabilityHours();
        List<BigDecimal> hours = parameters.operatingHours().get(region.tenderedAs());
        if (minimum == null || hours == null) {
            throw Refusal.conflict(Concept.finding(
                            "no-operating-hours",
                            "compensation",
                            "The parameters of " + year + " lack the minimum availability or the operating hours of "
                                    + region.tenderedAs() + ".")
                    .withRemedy("Have a TSO add them."));
        }
        List<YearMonth> period = YearParameters.monthsOf(year);
        BigDecimal remaining =
                hours.stream().skip(period.indexOf(registered.get(0))).reduce(BigDecimal.ZERO, BigDecimal::add);
        BigDecimal maxCompensation = parameters.limits().maxCompensation();
        BigDecimal rate = Decimals.atLeastZero(maxCompensation.subtract(charges.variable()))
                .multiply(remaining)
                .min(charges.fixed());
        BigDecimal required = Decimals.divide(
                minimum.multiply(BigDecimal.valueOf(registered.size())), BigDecimal.valueOf(period.size()));
        return new FixedChargeTerms(
                registered.size(),
                remaining,
                rate,
                required,
                Derivation.of("fixed-charge-rate", rate, "EUR/MW")
                        .under(Concept.section("compensation"))
                        .by("min(max(MK − variable charges, 0) × remaining operating hours, fixed charges)")
                        .from(
                                Derivation.of("max-compensation", maxCompensation, "EUR/MWh"),
                                Derivation.of("variable-charges", charges.variable(), "EUR/MWh"),
                                Derivation.of("remaining-hours", remaining, "h"),
                                Derivation.of("fixed-charges", charges.fixed(), "EUR/MW")),
                Derivation.of("required-hours", required, "h")
                        .under(Concept.section("compensation"))
                        .by("minimum availability × registered months / months of the period")
                        .from(
                                Derivation.of("minimum-availability", minimum, "h"),
                                Derivation.of("registered-months", registered.size(), null),
                                Derivation.of("period-months", period.size(), null)));
    }
}
