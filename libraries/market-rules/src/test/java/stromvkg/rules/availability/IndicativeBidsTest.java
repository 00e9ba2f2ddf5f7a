package stromvkg.rules.availability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static stromvkg.rules.availability.Example.ACT;
import static stromvkg.rules.availability.Example.GAS;
import static stromvkg.rules.availability.Example.LOAD;
import static stromvkg.rules.availability.Example.YEAR;
import static stromvkg.rules.availability.Example.bid;
import static stromvkg.rules.availability.Example.hours;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stromvkg.rules.auction.RoundTerms;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.common.Span;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.ClassParameters;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.market.Round;
import stromvkg.rules.market.RoundId;
import stromvkg.rules.market.RoundKind;
import stromvkg.rules.market.Technology;
import stromvkg.rules.readings.ChosenReadings;
import stromvkg.rules.readings.ReadingSwitch;

class IndicativeBidsTest {
    private static final IndicativeBids RULES = new IndicativeBids(
            Market.statutory(ACT),
            List.of(round("2027-05-18", "0.8", 15), round("2029-10-01", "0.5", 1), round("2031-11-01", "0.1", 1)));

    private static RoundTerms round(String bidDate, String factor, int termYears) {
        return RoundTerms.announced(
                ACT,
                new Round(
                        new RoundId(bidDate),
                        RoundKind.CAPACITY,
                        LocalDate.parse(bidDate),
                        null,
                        Map.of(
                                Technology.CCGT,
                                new ClassParameters(new BigDecimal(factor), Map.of(), new BigDecimal("0.8"), null)),
                        Map.of(termYears, Money.of("1")),
                        null,
                        Map.of()));
    }

    private static IndicativeBid admit(
            Obligation.Member plant, String mw, List<YearMonth> months, Participation... others) {
        return RULES.admit(
                new BidId("I"),
                List.of(new IndicativeBids.Offer(plant.plant(), new BigDecimal(mw))),
                months,
                List.of(others));
    }

    @Test
    void theFactorIsTheLastOneAppliedForTheYearBeforeItBegan() {
        assertThat(admit(GAS, "100", YEAR.months()).reducedMw()).isEqualTo(ReducedMw.of("50"));
        assertThat(admit(GAS, "100", YEAR.plus(1).months()).reducedMw()).isEqualTo(ReducedMw.of("80"));
    }

    @Test
    void onlyFreeCapacityOfAGeneratingPlantFromOneMegawattIsAdmitted() {
        assertThatThrownBy(() -> admit(GAS, "51", YEAR.months(), bid("A", GAS))).hasMessageContaining("only 50 MW");
        assertThatThrownBy(() -> admit(GAS, "1.99", YEAR.months())).hasMessageContaining("at least 1");
        assertThatThrownBy(() -> admit(LOAD, "10", YEAR.months())).hasMessageContaining("is a load");
        assertThatThrownBy(() -> admit(GAS, "10", List.of(YearMonth.of(2032, 10), YearMonth.of(2032, 11))))
                .hasMessageContaining("one delivery year");
    }

    @Test
    void theSurplusIsTheProvedCapacityTimesTheIndicatorFromTheWindowOn() {
        Span before = hours("2031-11-12T17:00", 1);
        Span window = hours("2031-12-01T00:00", 10);
        Span after = hours("2031-12-10T17:00", 1);
        Span unnamed = hours("2032-01-14T17:00", 1);
        Example example = new Example(before, after, unnamed)
                .meter(GAS, YEAR.span(), "48")
                .meter(GAS, window, "80");
        example.window = WindowChoice.startingAt(window.start());

        List<MonthQuantities> months = example.assess(
                        ACT, admit(GAS, "100", YEAR.months().subList(0, 2)))
                .get(0)
                .months();

        // It proves 40 of its 50 rMW, which owe 40 / 0.5 × 0.8 = 64 MWh.
        assertThat(months.subList(0, 3))
                .extracting(month -> month.surplusRmw().intValueExact())
                .containsExactly(0, 30, 0);
        assertThat(months).allSatisfy(month -> assertThat(month.shortfallRmw()).isZero());
    }

    @ParameterizedTest
    @CsvSource({"ignored, 0", "credited, 50"})
    void energyFromBeforeTheWindowEarnsOnlyWhereItIsCredited(String reading, int surplus) {
        Span before = hours("2031-11-05T17:00", 2);
        Span window = hours("2031-11-10T00:00", 10);
        Span after = hours("2031-11-12T17:00", 1);
        Example example = new Example(before, after)
                .meter(GAS, before, "80")
                .meter(GAS, window, "80")
                .meter(GAS, after, "0");
        example.window = WindowChoice.startingAt(window.start());
        example.readings = ChosenReadings.DEFAULTS.with(ReadingSwitch.INDICATIVE_EARLY_SEQUENCES, reading);

        assertThat(example.month(ACT, admit(GAS, "100", YEAR.months()))
                        .surplusRmw()
                        .intValueExact())
                .isEqualTo(surplus);
    }

    @Test
    void aPlantOfAPoolServesOnlyThatPool() {
        Obligation.Member second = Example.member("second", Technology.CCGT, null, "100", "0.8", "0.8", null);
        List<IndicativeBids.Offer> both = List.of(
                new IndicativeBids.Offer(GAS.plant(), BigDecimal.TEN),
                new IndicativeBids.Offer(second.plant(), BigDecimal.TEN));

        assertThatThrownBy(() -> admit(GAS, "10", YEAR.months(), bid("A", GAS, second)))
                .hasMessageContaining("§ 21(2)");
        assertThatThrownBy(() -> RULES.admit(new BidId("I"), both, YEAR.months(), List.of(bid("A", GAS))))
                .hasMessageContaining("§ 21(2)");
        assertThat(RULES.admit(new BidId("I"), both, YEAR.months(), List.of(bid("A", GAS, second)))
                        .reducedMw())
                .isEqualTo(ReducedMw.of("10"));
    }
}
