package stromvkg.rules.backtest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;
import stromvkg.rules.market.Technology;
import stromvkg.rules.prices.Quotes;
import stromvkg.rules.rulebook.Rulebook;

/** Gas at 32 and CO2 at 65 give a base price of 181.19; two hours in January cost 481.19. */
class BacktestTest {
    private static final DeliveryYear YEAR = new DeliveryYear(2024);
    private static final Span SPIKE = Span.of(QuarterHour.of("2025-01-15T17:00+01:00"), 8);
    private static final Series PRICES = Series.builder()
            .put(YEAR.span(), new BigDecimal("90"))
            .put(SPIKE, new BigDecimal("481.19"))
            .build();
    private static final BacktestOffer GAS_PLANT =
            BacktestOffer.of(Technology.CCGT, new BigDecimal("100"), Money.of("65000"), null);

    @Test
    void worksOutTheYearOfAPlantThatDelivers() {
        BacktestResult result = run(GAS_PLANT, null);
        assertThat(result.highPriceQuarterHours()).isEqualTo(8);
        assertThat(result.remuneration()).isEqualTo(Money.of("5525000"));
        // 85 rMW × 2 h × 300 €/MWh
        assertThat(result.clawback()).isEqualTo(Money.of("51000"));
        assertThat(result.breakEvenBidValue()).isEqualTo(Money.of("600"));
        // 2 × 65,000 × 8 / 325 = 3,200 € per rMW
        assertThat(result.maxShortfallPayments()).isEqualTo(Money.of("272000"));
        assertThat(result.securities())
                .isEqualTo(
                        new BacktestResult.Securities(Money.of("3111000"), Money.of("8287500"), Money.of("5525000")));
        assertThat(result.metered()).isNull();
    }

    @Test
    void aMeterAddsTheIndicatorAndTheBestWindow() {
        Span fullOutput = Span.of(QuarterHour.of("2025-06-02T06:00+02:00"), 40);
        BacktestResult result = run(
                GAS_PLANT,
                Series.builder()
                        .put(YEAR.span(), new BigDecimal("42.5"))
                        .put(fullOutput, new BigDecimal("100"))
                        .build());
        assertThat(result.periods().get(2).indicator()).isEqualByComparingTo("0.5");
        assertThat(result.metered().functionTestStart()).isEqualTo(fullOutput.start());
        assertThat(result.metered().functionPenalty()).isEqualTo(Money.ZERO);
        assertThat(result.metered().shortfallPaymentsAtCap()).isEqualTo(Money.of("136000"));
        // 600 / (1 − 8/325), with the cap rounded down
        assertThat(result.metered().breakEvenBidValue()).isEqualTo(Money.of("615.14"));
    }

    @Test
    void aPlantThatNeverRunsNeverBreaksEven() {
        assertThat(run(GAS_PLANT, Series.constant(YEAR.span(), BigDecimal.ZERO))
                        .metered()
                        .breakEvenBidValue())
                .isNull();
    }

    @Test
    void namesEveryDefectOfTheOffer() {
        BacktestOffer offer = BacktestOffer.of(Technology.BATTERY, BigDecimal.ZERO, Money.of("1"), 2);
        assertThatThrownBy(() -> run(offer, null))
                .isInstanceOfSatisfying(
                        Refusal.class,
                        refusal -> assertThat(refusal.findings())
                                .extracting(Finding::place)
                                .containsExactly("nominal-mw", "factor"));
    }

    private static BacktestResult run(BacktestOffer offer, Series meter) {
        return Backtest.of(Rulebook.DEFAULT, YEAR, offer, PRICES, Quotes.of(daily("32"), daily("65")), meter);
    }

    private static NavigableMap<LocalDate, BigDecimal> daily(String quote) {
        NavigableMap<LocalDate, BigDecimal> quotes = new TreeMap<>();
        YEAR.firstDay().minusDays(3).datesUntil(YEAR.lastDay()).forEach(day -> quotes.put(day, new BigDecimal(quote)));
        return quotes;
    }
}
