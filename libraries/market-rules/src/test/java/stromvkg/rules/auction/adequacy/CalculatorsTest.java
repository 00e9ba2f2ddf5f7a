package stromvkg.rules.auction.adequacy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.RoundKind;
import stromvkg.rules.market.Technology;
import stromvkg.rules.rulebook.Rulebook;

class CalculatorsTest {
    private static final Market MARKET = Market.statutory(Rulebook.STROMVKG_2026);

    private static BigDecimal n(String number) {
        return new BigDecimal(number);
    }

    private static VolumeCalculator.Period period(String start, String reference) {
        return new VolumeCalculator.Period(
                YearMonth.parse(start), n(reference), n("4000"), n("9000"), n("15000"), n("6000"));
    }

    private static ModelledClass gas(String start, String... output) {
        return new ModelledClass(
                YearMonth.parse(start),
                Technology.CCGT,
                null,
                new ModelledClass.Output(
                        n("100"), Stream.of(output).map(BigDecimal::new).toList()),
                null);
    }

    private static ModelledClass battery(int hours) {
        BigDecimal stored = BigDecimal.valueOf(hours);
        return new ModelledClass(
                YearMonth.of(2031, 11),
                Technology.BATTERY,
                hours,
                null,
                new ModelledClass.Events(
                        n("0.1"),
                        List.of(
                                new ModelledClass.Shortage(n("2"), stored),
                                new ModelledClass.Shortage(n("8"), stored))));
    }

    private static List<String> factors(RoundKind kind, int round, ModelledClass... classes) {
        return new FactorCalculator(MARKET)
                .calculate(new FactorCalculator.Input(kind, round, List.of(classes))).stream()
                        .map(factor -> factor.factor().toPlainString())
                        .toList();
    }

    @Test
    void theShareAppliesBeforeTheCapacityThatWillNotBid() {
        // November 2031 lies 10 of 12 months along: 80,000 + 4,000 − 30,000 − 11,000 = 43,000; 75 % of it, less 1,500.
        var input = new VolumeCalculator.Input(
                1, List.of(period("2031-01", "79000"), period("2032-01", "80200")), n("11000"), n("2000"), n("0.25"));
        assertThat(new VolumeCalculator(MARKET).calculate(input).volumeRmw()).isEqualTo(ReducedMw.of("30750"));
    }

    @Test
    void theVolumeIsNeitherExtrapolatedNorCutBeyondTheMargin() {
        VolumeCalculator calculator = new VolumeCalculator(MARKET);
        assertThatThrownBy(() -> calculator.calculate(
                        new VolumeCalculator.Input(2, List.of(period("2031-01", "1")), n("0"), n("0"), n("0"))))
                .hasMessageContaining("do not enclose");
        assertThatThrownBy(() -> calculator.calculate(
                        new VolumeCalculator.Input(2, List.of(period("2031-11", "1")), n("0"), n("0"), n("0.26"))))
                .hasMessageContaining("safety margin");
    }

    @Test
    void aFactorIsInterpolatedByMonthOrAveragedOverTheTerm() {
        assertThat(factors(RoundKind.CAPACITY, 2, gas("2031-01", "60", "80"), gas("2032-01", "82")))
                .containsExactly("0.80");
        // 0.30, 0.60, then 0.90 for thirteen years.
        assertThat(factors(RoundKind.GENERATION, 1, gas("2031-11", "30"), gas("2033-11", "90")))
                .containsExactly("0.84");
    }

    @Test
    void eventsServeOnlyUpToTheFirstCapacityRound() {
        assertThat(factors(RoundKind.CAPACITY, 1, battery(2), battery(4))).containsExactly("0.36", "0.45", "0.54");
        assertThatThrownBy(() -> factors(RoundKind.CAPACITY, 2, battery(2))).hasMessageContaining("Anlage 3 Nr. 2.2.3");
    }
}
