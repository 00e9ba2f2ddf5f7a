package stromvkg.rules.curtailment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static stromvkg.rules.curtailment.Samples.LIMITS;
import static stromvkg.rules.curtailment.Samples.n;
import static stromvkg.rules.curtailment.Samples.series;

import java.time.YearMonth;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Series;

class UnitMonthTest {
    private static final YearMonth MARCH = YearMonth.of(2027, 3);

    private static UnitTerms terms(String charges, Ramps ramps) {
        return new UnitTerms(new ReliefUnitId("boiler"), ReliefRegion.T5, n("25"), n(charges), ramps);
    }

    private static UnitMonth settle(String allocated, String meter, String dayAhead, String idAep) {
        return UnitMonth.settle(
                new UnitMonth.Prices(MARCH, LIMITS, series(dayAhead), series(idAep)),
                terms("0", Ramps.NONE),
                series(allocated),
                series(meter),
                any -> true);
    }

    /** One quarter-hour with 8 MW allocated, which is 2 MWh, at a bid of 25. */
    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "all used,                 30,  -8, 100, 150, true,  150,  60,   0",
        "more used,                30, -12, 100, 150, true,  150,  60,   0",
        "half used,                30,  -4, 100, 150, true,   75,  30,  50",
        "fed in,                   30,   3, 100, 150, true,    0,   0, 100",
        "intraday cheaper,         30,   0, 100,  90, true,    0,   0,   0",
        "charges above MK,        175,  -8, 100, 150, true,  150, 320,   0",
        "price below the bid,      30,  -8,  15, 150, true,    0,  40,   0",
        "price far below the bid,  30,  -8, -20, 150, true,    0,   0,   0",
        "at the cap,               30,  -4, 400, 600, true,  375,  30, 200",
        "refused above the cap,    30,  -4, 500, 600, true,  375,  30,   0",
        "not refused,              30,  -4, 500, 600, false, 375,  30, 100"
    })
    void aQuarterHour(
            String name,
            String charges,
            String meter,
            String dayAhead,
            String idAep,
            boolean refused,
            String refund,
            String compensation,
            String penalty) {
        UnitResult result = UnitMonth.settle(
                        new UnitMonth.Prices(MARCH, LIMITS, series(dayAhead), series(idAep)),
                        terms(charges, Ramps.NONE),
                        series("8"),
                        series(meter),
                        any -> refused)
                .result();
        assertThat(List.of(result.refund(), result.compensation(), result.penalty()))
                .containsExactly(Money.of(refund), Money.of(compensation), Money.of(penalty));
    }

    @Test
    void sumsAreRoundedOnce() {
        assertThat(settle("1 1", "-1 -1", "25.01 25.01", "?").result().refund()).isEqualTo(Money.of("0.01"));
    }

    @Test
    void aMissingMeterValueIsNothingUsedAndWarnedOf() {
        UnitMonth month = settle("4 4 0", "-4 ? ?", "50 50 ?", "? 60 ?");
        assertThat(month.result().penalty()).isEqualTo(Money.of("10"));
        assertThat(month.warnings())
                .singleElement()
                .extracting(Finding::message)
                .asString()
                .contains("the quarter-hour from 2027-03-02T12:15+01:00");
        assertThat(month.explain(false).get(2).allReadings()).contains("unmetered-not-used");
    }

    @Test
    void aMissingPriceIsRefusedWhereAnAmountNeedsIt() {
        assertThatThrownBy(() -> settle("4 4", "-4 0", "? 50", "? ?"))
                .hasMessageContaining("day-ahead price for the quarter-hour from 2027-03-02T12:00")
                .hasMessageContaining("ID-AEP for the quarter-hour from 2027-03-02T12:15");
    }

    /** Two quarter-hours up, the second cut to the 8 MW that follow, and one down: (2 + 8 + 4) MW × 0.25 h × 100. */
    @Test
    void rampsEarnTheRefundAlone() {
        Series prices = series("125 125 125 125 125 125");
        UnitResult result = UnitMonth.settle(
                        new UnitMonth.Prices(MARCH, LIMITS, prices, prices),
                        terms("30", new Ramps(20, 15)),
                        series("0 0 0 8 0 0"),
                        series("-1 -2 -9 -8 -4 -1"),
                        any -> false)
                .result();
        assertThat(result.rampRefund()).isEqualTo(Money.of("350"));
        assertThat(result.net()).isEqualTo(Money.of("610"));
    }

    @Test
    void aRampBelongsToTheMonthInWhichItLies() {
        QuarterHour last = QuarterHour.of("2027-03-31T23:45+02:00");
        UnitResult result = UnitMonth.settle(
                        new UnitMonth.Prices(MARCH, LIMITS, series(last, "125"), Series.EMPTY),
                        terms("30", new Ramps(15, 0)),
                        series(last, "0 8"),
                        series(last, "-4 -8"),
                        any -> false)
                .result();
        assertThat(result.net()).isEqualTo(Money.of("100"));
    }
}
