package stromvkg.rules.curtailment;

import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.rulebook.Figure;

/**
 * Chapter 6.3.1: the minimum price, from the power price at which an electric boiler makes heat as cheaply as a coal-fired
 * CHP plant. All are in €/MWh, to the cent.
 *
 * @param boilerHeatCost of a MWh of heat, with the refund
 * @param switchBackPrice the power price up to which the boiler then stays the cheaper
 */
public record MinimumPrice(
        BigDecimal fuelSwitchPrice,
        BigDecimal minimumPrice,
        BigDecimal boilerHeatCost,
        BigDecimal switchBackPrice,
        Derivation derivation) {
    /**
     * The year's futures.
     *
     * @param coalPrice in € per MWh of fuel
     * @param co2Price in €/t
     * @param emissionFactor in t per MWh of fuel; the concept's unless given
     */
    public record Fuel(
            BigDecimal coalPrice,
            BigDecimal co2Price,
            @Nullable BigDecimal emissionFactor) {
        public Fuel {
            if (coalPrice.signum() < 0
                    || co2Price.signum() < 0
                    || (emissionFactor != null && emissionFactor.signum() < 0)) {
                throw new IllegalArgumentException("prices and the emission factor are 0 or more");
            }
        }
    }

    public static MinimumPrice of(Fuel fuel) {
        Figure electrical = Concept.figure("electrical-efficiency");
        Figure thermal = Concept.figure("thermal-efficiency");
        Figure boiler = Concept.figure("boiler-efficiency");
        Figure discount = Concept.figure("minimum-price-discount");
        BigDecimal emissions = Objects.requireNonNullElse(
                fuel.emissionFactor(), Concept.figure("emission-factor").decimal());

        BigDecimal fuelCost = fuel.coalPrice().add(emissions.multiply(fuel.co2Price()));
        BigDecimal fuelSwitch = Decimals.divide(
                fuelCost, electrical.decimal().add(Decimals.divide(thermal.decimal(), boiler.decimal())));
        BigDecimal minimum = cents(fuelSwitch.subtract(discount.times(fuelSwitch)));
        BigDecimal heatCost = Decimals.divide(minimum, boiler.decimal());
        BigDecimal switchBack = Decimals.divide(fuelCost.subtract(thermal.times(heatCost)), electrical.decimal());

        Derivation derivation = Derivation.of("minimum-price", minimum, "EUR/MWh")
                .under(Concept.section("refund"))
                .by("fuel switch price × (1 − discount), rounded to the cent")
                .from(
                        Derivation.of("fuel-switch-price", fuelSwitch, "EUR/MWh")
                                .by(
                                        "(coal price + emission factor × CO2 price) / (electrical efficiency + thermal efficiency / boiler efficiency)")
                                .from(
                                        Derivation.of("coal-price", fuel.coalPrice(), "EUR/MWh"),
                                        Derivation.of("emission-factor", emissions, "t/MWh"),
                                        Derivation.of("co2-price", fuel.co2Price(), "EUR/t"),
                                        electrical.derivation(),
                                        thermal.derivation(),
                                        boiler.derivation()),
                        discount.derivation());
        return new MinimumPrice(cents(fuelSwitch), minimum, cents(heatCost), cents(switchBack), derivation);
    }

    static BigDecimal cents(BigDecimal price) {
        return Decimals.round(price, 2);
    }
}
