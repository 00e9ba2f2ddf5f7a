package stromvkg.rules.curtailment;

import static org.assertj.core.api.Assertions.assertThat;
import static stromvkg.rules.curtailment.Samples.LIMITS;
import static stromvkg.rules.curtailment.Samples.NOON;
import static stromvkg.rules.curtailment.Samples.n;
import static stromvkg.rules.curtailment.Samples.numbers;
import static stromvkg.rules.curtailment.Samples.series;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;

/** The examples of the concept's chapters 6.3.1 and 11, and their neighbours. */
class WorkedExamplesTest {
    private static final YearParameters YEAR = new YearParameters(
            LIMITS, n("3000"), Map.of(ReliefRegion.T6, numbers("100 90 80 70 60 50 50 60 70 80 90 100")));
    private static final FixedChargeTerms FROM_MARCH = fromMarch("130", "25000");

    private static FixedChargeTerms fromMarch(String variable, String fixed) {
        return FixedChargeTerms.of(
                2027,
                YEAR,
                ReliefRegion.H1,
                new Charges(n(variable), n(fixed)),
                YearParameters.monthsOf(2027).subList(2, 12));
    }

    private static UnitYear year(int availableQuarterHours, String meter, List<Span> testRuns) {
        Series potential = Series.constant(Span.of(NOON, availableQuarterHours), n("7"));
        return UnitYear.of(
                2027, FROM_MARCH, potential, new UnitUse(series("0 7"), series(meter), Ramps.NONE), testRuns);
    }

    @Test
    void theMinimumPriceAndWhatFollowsFromIt() {
        MinimumPrice price = MinimumPrice.of(new MinimumPrice.Fuel(n("13"), n("80"), null));
        assertThat(List.of(price.minimumPrice(), price.boilerHeatCost(), price.switchBackPrice()))
                .isEqualTo(numbers("21.68 22.12 80.44"));
    }

    /** 39.96 / (0.34 + 0.57 / 0.98) is 43.358. The concept prints 43.37, which needs more places than the 0.337 that it shows. */
    @Test
    void theFuelSwitchPriceIsTheConceptsOnlyWithAnUnroundedEmissionFactor() {
        assertThat(MinimumPrice.of(new MinimumPrice.Fuel(n("13"), n("80"), null))
                        .fuelSwitchPrice())
                .isEqualTo("43.36");
        MinimumPrice unrounded = MinimumPrice.of(new MinimumPrice.Fuel(n("13"), n("80"), n("0.33714")));
        assertThat(List.of(unrounded.fuelSwitchPrice(), unrounded.minimumPrice()))
                .isEqualTo(numbers("43.37 21.68"));
    }

    @Test
    void theTermsOfAUnitThatJoinsInMarch() {
        assertThat(FROM_MARCH.remainingHours()).isEqualByComparingTo("710");
        assertThat(FROM_MARCH.ratePerMw()).isEqualByComparingTo("21300");
        assertThat(FROM_MARCH.requiredHours()).isEqualByComparingTo("2500");
    }

    @Test
    void theRateIsAtMostTheFixedChargesAndNothingOnceTheVariableOnesUseUpMk() {
        assertThat(fromMarch("5", "25000").ratePerMw()).isEqualByComparingTo("25000");
        assertThat(fromMarch("175", "25000").ratePerMw()).isZero();
    }

    @Test
    void sevenMegawattsOfAdditionalPeakAreCompensatedFromTheRequiredHoursOn() {
        assertThat(year(10_000, "-3 -10", List.of()).compensation()).isEqualTo(Money.of("149100"));
        assertThat(year(9_999, "-3 -10", List.of()).compensation()).isEqualTo(Money.ZERO);
    }

    @Test
    void aTestRunIsNoPeak() {
        assertThat(year(10_000, "-3 -10 -11", List.of()).compensation()).isEqualTo(Money.ZERO);
        assertThat(year(10_000, "-3 -10 -11", List.of(Span.of(NOON.plus(2), 1))).compensation())
                .isEqualTo(Money.of("149100"));
    }

    @Test
    void theFirstPeriodHasThreeMonths() {
        YearParameters first = new YearParameters(LIMITS, n("750"), Map.of(ReliefRegion.T5, numbers("80 90 100")));
        FixedChargeTerms terms = FixedChargeTerms.of(
                2026, first, ReliefRegion.T5, new Charges(n("130"), n("25000")), List.of(YearMonth.of(2026, 12)));
        assertThat(first.defects(2026)).isEmpty();
        assertThat(first.defects(2027)).extracting(Finding::place).containsExactly("operatingHours.T5");
        assertThat(terms.requiredHours()).isEqualByComparingTo("250");
        assertThat(terms.ratePerMw()).isEqualByComparingTo("3000");
        assertThat(YearParameters.dueOn(2026)).isEqualTo("2026-09-01");
    }

    /** Delta (150 / 60 − 1) × 80 = 120; premiums 90 − 64 = 26 and 0, weighted 3 to 1. */
    @Test
    void mkIsTheMinimumPricePlusDeltaPlusTheMarketPremium() {
        MaxCompensation mk = MaxCompensation.of(new MaxCompensation.Outlook(
                n("21.68"),
                n("150"),
                n("60"),
                numbers("70 90"),
                List.of(
                        new MaxCompensation.Curtailed("wind", n("90"), n("0.8"), n("3000")),
                        new MaxCompensation.Curtailed("solar", n("50"), n("0.7"), n("1000")))));
        assertThat(List.of(mk.delta(), mk.marketPremium(), mk.maxCompensation()))
                .isEqualTo(numbers("120.00 19.50 161.18"));
    }
}
