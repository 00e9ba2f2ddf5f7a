package stromvkg.rules.availability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static stromvkg.rules.availability.Example.ACT;
import static stromvkg.rules.availability.Example.BATTERY;
import static stromvkg.rules.availability.Example.DRAFT;
import static stromvkg.rules.availability.Example.GAS;
import static stromvkg.rules.availability.Example.LOAD;
import static stromvkg.rules.availability.Example.YEAR;
import static stromvkg.rules.availability.Example.bid;
import static stromvkg.rules.availability.Example.hours;
import static stromvkg.rules.availability.Example.member;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stromvkg.rules.availability.MonthQuantities.Status;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;
import stromvkg.rules.market.Correction;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.market.Technology;
import stromvkg.rules.readings.ChosenReadings;
import stromvkg.rules.readings.ReadingSwitch;

class IndicatorTest {
    private static final Span PEAK = hours("2031-11-12T17:00", 1);
    private static final Span JUNE = hours("2032-06-09T19:00", 1);
    private static final Obligation.Member WIND =
            member("wind", Technology.WIND_ONSHORE, null, "100", "0.2", "0.2", null);

    @ParameterizedTest
    @CsvSource({"60, 0.75, 20, 0", "80, 1, 0, 0", "90, 1.125, 0, 10", "140, 1.25, 0, 20", "-5, 0, 80, 0"})
    void deliveredOverTargetBetweenZeroAndOneOverDelta(String mw, String indicator, String shortfall, String surplus) {
        MonthQuantities month = new Example(PEAK).meter(GAS, PEAK, mw).month(GAS);

        assertThat(month.indicator()).isEqualByComparingTo(indicator);
        assertThat(month.shortfallRmw()).isEqualByComparingTo(shortfall);
        assertThat(month.surplusRmw()).isEqualByComparingTo(surplus);
    }

    @Test
    void anExactHalfRoundsUp() {
        Span peak = hours("2031-11-12T00:00", 20);
        Obligation.Member gas = member("gas", Technology.CCGT, null, "309.75059", "0.85", "0.85", null);
        // 263.288 − 3,770.85425 / 20 = 74.7452875
        assertThat(new Example(peak).meter(gas, peak, "188.5427125").month(gas).shortfallRmw())
                .isEqualTo("74.745288");
    }

    @Test
    void chargingCountsBeforeTheLargestRunningSumAndNotAfterIt() {
        Example example = new Example(hours("2031-11-12T17:00", 3))
                .meter(BATTERY, hours("2031-11-12T17:00", 1), "-2")
                .meter(BATTERY, hours("2031-11-12T18:00", 1), "10")
                .meter(BATTERY, hours("2031-11-12T19:00", 1), "-10");
        assertThat(example.month(BATTERY).indicator()).isEqualByComparingTo("0.4");
    }

    @Test
    void aStoreOwesWhatItCouldRechargeAndExemptTimeDoesNotCount() {
        Span morning = hours("2031-11-12T07:00", 2);
        Span noon = hours("2031-11-12T11:00", 2);
        Example example =
                new Example(morning, noon).meter(BATTERY, morning, "7.5").meter(BATTERY, noon, "0");
        // 2 h, then η × 2 h of rest = 1 h: 30 MWh.
        assertThat(example.month(BATTERY).indicator()).isEqualByComparingTo("0.5");

        hours("2031-11-12T09:00", 1).forEach(example.withoutRest::add);
        assertThat(example.month(BATTERY).indicator()).isEqualByComparingTo("0.6");
    }

    @Test
    void aSequenceIsCutAtTheMonthsEndAndAnEmptyStoreThenOwesNothing() {
        Example example = new Example(hours("2031-11-30T21:00", 4));

        assertThat(example.rules(ACT).sequences())
                .extracting(Sequence::span)
                .containsExactly(hours("2031-11-30T21:00", 3), hours("2031-12-01T00:00", 1));
        List<MonthQuantities> months =
                example.assess(ACT, bid("A", BATTERY)).get(0).months();
        assertThat(months.get(1).indicator()).isEqualByComparingTo("1");
        assertThat(months.get(1).derivation().allReadings()).containsExactly("target-of-zero");
        assertThat(months.get(2).status()).isEqualTo(Status.NO_HIGH_PRICES);
    }

    @Test
    void theActCapsThePoolAndTheDraftEachMember() {
        Example example = new Example(PEAK).meter(GAS, PEAK, "120").meter(WIND, PEAK, "0");
        assertThat(example.month(ACT, bid("A", GAS, WIND)).indicator()).isEqualByComparingTo("1.2");
        assertThat(example.month(DRAFT, bid("A", GAS, WIND)).indicator()).isEqualByComparingTo("1");

        // δ of the pool is (0.8 + 0.2) / 2.
        assertThat(example.meter(WIND, PEAK, "100").month(GAS, WIND).indicator())
                .isEqualByComparingTo("2");
    }

    @Test
    void balancingIsAddedBackAndAGridMeasureDependsOnTheRulebook() {
        Example example = new Example(PEAK)
                .meter(GAS, PEAK, "40")
                .correct(GAS, PEAK, Correction.Kind.BALANCING_UP_HELD, 30)
                .correct(GAS, PEAK, Correction.Kind.BALANCING_UP_CALLED, 10)
                .correct(GAS, PEAK, Correction.Kind.BALANCING_DOWN_CALLED, 4);
        assertThat(example.month(GAS).indicator()).isEqualByComparingTo("0.8");

        example.correct(GAS, PEAK, Correction.Kind.GRID_MEASURE, 8);
        assertThat(example.month(GAS).indicator()).isEqualByComparingTo("1.25");
        assertThat(example.month(DRAFT, bid("A", GAS)).indicator()).isEqualByComparingTo("0.9");
    }

    @Test
    void aLoadWithoutAValueDeliversNothingWhateverItsBaseline() {
        Example example = new Example(PEAK).meter(LOAD, Span.of(PEAK.start(), 3), "0");
        example.baselines.put(LOAD.plant().id(), Series.constant(PEAK, BigDecimal.valueOf(-10)));

        MonthQuantities month = example.month(LOAD);

        assertThat(month.indicator()).isEqualByComparingTo("0.75");
        assertThat(month.warnings())
                .singleElement()
                .extracting(Finding::message)
                .asString()
                .contains("2031-11-12T17:45+01:00");
    }

    @Test
    void theBaselineSkipsHolidaysWeekendsHighPricesAndCorrections() {
        Span peak = hours("2032-01-08T17:00", 1);
        Example example = new Example(hours("2031-12-30T17:00", 1), peak)
                .meter(LOAD, Span.ofDays(LocalDate.of(2031, 12, 1), LocalDate.of(2032, 1, 8)), "-99")
                .meter(LOAD, peak, "-1")
                .correct(LOAD, hours("2032-01-05T17:00", 1), Correction.Kind.BALANCING_UP_HELD, 1);
        // 6 January is a holiday in Bavaria, and 31 December is none.
        Map.of("2032-01-07", "-10", "2032-01-02", "-9", "2031-12-31", "-8", "2031-12-29", "-7", "2031-12-24", "-1")
                .forEach((day, mw) -> example.meter(LOAD, hours(day + "T17:00", 1), mw));

        assertThat(example.month(LOAD).indicator()).isEqualByComparingTo("0.75");
        Availability twoOfThree = example.rules(ACT).with(new BaselineMethod(3, 2));
        assertThat(twoOfThree
                        .month(peak.start().month(), BidGroup.of(List.of(bid("A", LOAD))), example::data, Map.of())
                        .get(0)
                        .indicator())
                .isEqualByComparingTo("0.85");
    }

    @Test
    void theBaselineFollowsTheClockOverItsChange() {
        Span peak = hours("2032-03-28T17:00", 1);
        Example example = new Example(peak).meter(LOAD, peak, "0");
        Stream.of("27", "21", "20", "14")
                .forEach(day -> example.meter(LOAD, hours("2032-03-" + day + "T17:00", 1), "-6"));
        assertThat(example.month(LOAD).indicator()).isEqualByComparingTo("0.6");
    }

    @Test
    void aLateCompletionIsAssessedOnTheSequencesThatStartFromItsDay() {
        Span overMidnight = hours("2031-11-19T23:00", 2);
        Span evening = hours("2031-11-20T17:00", 1);
        Example example = new Example(PEAK, overMidnight, evening)
                .meter(GAS, YEAR.span(), "100")
                .meter(GAS, evening, "60");
        MonthQuantities month = example.month(ACT, completed("A", "2031-11-20", GAS));

        assertThat(month.indicator()).isEqualByComparingTo("0.75");
        assertThat(month.payableShortfallRmw()).isEqualByComparingTo("20");
        assertThat(month.derivation().allReadings()).containsExactly("month-of-completion");
    }

    @Test
    void aStoreThatIsCompletedLateHasEveryonesRestTimes() {
        Span midnight = hours("2031-11-20T00:00", 2);
        Example example = new Example(hours("2031-11-19T20:00", 2), midnight).meter(BATTERY, midnight, "4");

        // η × 2 h of rest = 1 h: 10 MWh.
        assertThat(example.month(ACT, completed("A", "2031-11-20", BATTERY)).indicator())
                .isEqualByComparingTo("0.8");
    }

    @Test
    void aCompletionAndAnEndInOneMonthLeaveTheTimeBetweenThem() {
        Span between = hours("2031-11-20T17:00", 1);
        Example example = new Example(PEAK, between, hours("2031-11-27T17:00", 1)).meter(GAS, between, "60");
        Commitment brief =
                new Commitment(bid("A", GAS).obligation(), LocalDate.of(2031, 11, 13), LocalDate.of(2031, 11, 21));

        assertThat(example.month(ACT, brief).indicator()).isEqualByComparingTo("0.75");
    }

    @Test
    void aLateObligationSharesAPlantByTheTargetThatItHas() {
        Span later = hours("2031-11-20T17:00", 1);
        Example example = new Example(PEAK, later).meter(GAS, PEAK, "0").meter(GAS, later, "120");

        // The targets are 160 and 80 MWh.
        assertThat(example.assess(ACT, bid("A", GAS), completed("B", "2031-11-13", GAS)))
                .extracting(year -> year.months().get(0).shortfallRmw().intValueExact())
                .containsExactly(40, 40);
    }

    private static Commitment completed(String id, String day, Obligation.Member member) {
        return new Commitment(bid(id, member).obligation(), LocalDate.parse(day), null);
    }

    @ParameterizedTest
    @CsvSource({"2031-11-02, free", "2031-11-13, assessed", "2031-12-01, assessed"})
    void aMonthWithoutDutiesAfterALateCompletionShowsTheWholeCapacityButPaysNothing(String day, String reading) {
        Example example = new Example(PEAK).meter(GAS, PEAK, "80");
        example.readings = ChosenReadings.DEFAULTS.with(ReadingSwitch.LATE_COMPLETION_MONTH, reading);
        MonthQuantities late = example.month(ACT, completed("A", day, GAS));

        assertThat(late.indicator()).isNull();
        assertThat(late.countedShortfallRmw()).isEqualByComparingTo("80");
        assertThat(late.payableShortfallRmw()).isZero();
    }

    @Test
    void highPricesAfterALapseDoNotCount() {
        Example example = new Example(PEAK, hours("2031-11-20T17:00", 1)).meter(GAS, PEAK, "60");
        Commitment ended = new Commitment(bid("A", GAS).obligation(), YEAR.firstDay(), LocalDate.of(2031, 11, 20));

        assertThat(example.month(ACT, ended).indicator()).isEqualByComparingTo("0.75");
        assertThat(example.assess(ACT, ended).get(0).months().get(1).status()).isEqualTo(Status.NOT_TAKING_PART);
    }

    @Test
    void anOutageTakesOnlyItsPlantOutOfAPool() {
        Example example = new Example(JUNE).meter(WIND, JUNE, "10");
        example.outages.put(GAS.plant().id(), Set.of(YearMonth.of(2032, 6)));

        assertThat(example.month(GAS).status()).isEqualTo(Status.OUTAGE);
        assertThat(example.month(GAS, WIND).shortfallRmw()).isEqualByComparingTo("10");
        assertThatThrownBy(() -> example.month(DRAFT, bid("A", GAS))).hasMessageContaining("grants no outages");
    }

    @ParameterizedTest
    @CsvSource({"0, 1, 40", "0, 0.5, 20", "70, 1, 5", "90, 1, 0"})
    void forceMajeureExcusesOnlyTheShortfallOfItsOwnTime(String mw, BigDecimal share, String excused) {
        Span later = hours("2031-11-20T17:00", 1);
        Example example = new Example(PEAK, later).meter(GAS, PEAK, mw).meter(GAS, later, "0");
        BigDecimal indicator = example.month(GAS).indicator();
        example.forceMajeure.add(new ForceMajeure(GAS.plant().id(), PEAK, share));

        assertThat(example.month(GAS).excusedRmw()).isEqualByComparingTo(excused);
        assertThat(example.month(GAS).indicator()).isEqualTo(indicator);
    }

    @ParameterizedTest(name = "§ 76(4): {0} excuse {1} of 80 rMW")
    @CsvSource({
        "0.5; 0.5, 40",
        "0.25; 0.5, 40",
        "0.25 flood; 0.5, 40",
        "0.25 flood; 0.5 Flood, 40",
        "0.25 flood; 0.5 fire, 60",
        "0.25 flood; 0.5 fire; 0.5, 60",
        "0.75 flood; 0.5 fire, 80"
    })
    void overlappingNoticesAddUpOnlyWithSeparateCauses(String notices, String excused) {
        Example example = new Example(PEAK).meter(GAS, PEAK, "0");
        for (String notice : notices.split("; ", -1)) {
            String[] words = (notice + " ").split(" ", -1);
            example.forceMajeure.add(new ForceMajeure(GAS.plant().id(), PEAK, new BigDecimal(words[0]), words[1]));
        }

        assertThat(example.month(GAS).excusedRmw()).isEqualByComparingTo(excused);
    }

    @Test
    void obligationsOnOnePlantShareItsEnergyByTheirTargets() {
        Obligation.Member second = member("gas", Technology.CCGT, null, "50", "0.8", "0.8", null);
        Example example = new Example(PEAK).meter(GAS, PEAK, "90");

        assertThat(example.assess(ACT, bid("A", GAS), bid("B", second)))
                .extracting(year -> year.months().get(0).shortfallRmw().intValueExact())
                .containsExactly(20, 10);
        example.correct(GAS, PEAK, Correction.Kind.BLACK_START_TEST, 0);
        assertThat(example.month(ACT, bid("A", GAS), bid("B", second)).indicator())
                .isEqualByComparingTo("1.25");
    }

    @Test
    void everyMissingParameterIsNamedButASmallPoolNeedsNone() {
        Obligation.Member bare = member("bare", Technology.BATTERY, 2, "10", "0.2", null, null);
        assertThatThrownBy(() -> new Example(PEAK).month(bare))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("δ", "η", "bare", "KA1");

        Obligation.Member pool = member("pool", Technology.SMALL_POOL, 1, "10", "0.1", "0.5", null);
        assertThat(new Example(PEAK).meter(pool, PEAK, "20").month(pool).indicator())
                .isEqualByComparingTo("1");
    }

    @Property(seed = "65", tries = 40)
    void moreOutputNeverLowersTheIndicatorAndDetailNeverChangesIt(
            @ForAll @IntRange(min = -20, max = 120) int first,
            @ForAll @IntRange(min = -20, max = 120) int second,
            @ForAll @IntRange(max = 50) int more) {
        Span next = hours("2031-11-12T18:00", 1);
        Example example = new Example(PEAK, next)
                .meter(GAS, PEAK, "" + first)
                .meter(GAS, next, "" + second)
                .meter(WIND, PEAK, "" + second);
        BigDecimal before = example.month(GAS, WIND).indicator();
        example.meter(GAS, PEAK, "" + (first + more));

        MonthQuantities detailed = example.rules(ACT)
                .with(Detail.QUARTER_HOURS)
                .month(PEAK.start().month(), BidGroup.of(List.of(bid("A", GAS, WIND))), example::data, Map.of())
                .get(0);

        assertThat(detailed.indicator())
                .isGreaterThanOrEqualTo(before)
                .isEqualTo(example.month(GAS, WIND).indicator());
        assertThat(detailed.shortfallRmw().min(detailed.surplusRmw())).isZero();
    }

    @Test
    void aBaselineInEarlyNovemberRestsOnOctoberAndWarnsOfItsGaps() {
        Span peak = hours("2031-11-05T17:00", 1);
        Span november = Span.ofMonth(YearMonth.of(2031, 11));
        Example example = new Example(peak).meter(LOAD, november, "-10").meter(LOAD, peak, "0");
        example.window = WindowChoice.startingAt(peak.start());

        // Of the five working days before, 3 and 4 November have values.
        assertThat(example.month(LOAD).indicator()).isEqualByComparingTo("0.5");
        assertThat(example.assess(ACT, bid("A", LOAD)).get(0).warnings())
                .extracting(Finding::message)
                .satisfiesExactly(
                        month -> assertThat(month).contains("from 2031-10-29 to 2031-10-31", "quarter-hours: 12"),
                        test -> assertThat(test).contains("quarter-hours: 24"));

        Span lookBack = BaselineMethod.standard(ACT).lookBack(LOAD.plant(), YEAR.firstDay());
        assertThat(lookBack).isEqualTo(Span.ofDays(LocalDate.of(2031, 10, 12), LocalDate.of(2031, 10, 31)));
        example.meter(LOAD, lookBack, "-10");
        assertThat(example.month(LOAD).indicator()).isEqualByComparingTo("1");
        assertThat(example.assess(ACT, bid("A", LOAD)).get(0).warnings()).isEmpty();
    }
}
