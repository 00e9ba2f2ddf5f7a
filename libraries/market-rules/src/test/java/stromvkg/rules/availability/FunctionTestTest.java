package stromvkg.rules.availability;

import static org.assertj.core.api.Assertions.assertThat;
import static stromvkg.rules.availability.Example.ACT;
import static stromvkg.rules.availability.Example.BATTERY;
import static stromvkg.rules.availability.Example.DRAFT;
import static stromvkg.rules.availability.Example.GAS;
import static stromvkg.rules.availability.Example.YEAR;
import static stromvkg.rules.availability.Example.bid;
import static stromvkg.rules.availability.Example.hours;
import static stromvkg.rules.availability.Example.member;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.common.Span;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.Correction;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.market.Technology;
import stromvkg.rules.rulebook.Rulebook;

class FunctionTestTest {
    private static final Span WINDOW = hours("2032-02-02T08:00", 10);

    private static Example declared() {
        Example example = new Example();
        example.window = WindowChoice.startingAt(WINDOW.start());
        return example;
    }

    private static List<String> proved(Example example, Rulebook rulebook, Participation... bids) {
        return example.assess(rulebook, bids).stream()
                .map(year -> year.proved().provedRmw().toString())
                .toList();
    }

    @Test
    void theSmallestMeteredPowerCountsWithoutCorrectionsOrCap() {
        Example example = declared()
                .meter(GAS, WINDOW, "120")
                .meter(GAS, Span.of(WINDOW.end().plus(-1), 1), "110")
                .correct(GAS, WINDOW, Correction.Kind.BALANCING_UP_HELD, 30);
        assertThat(proved(example, ACT, bid("A", GAS))).containsExactly("88.000");
    }

    @Test
    void noWindowOrNoDayOfRightsProvesNothing() {
        assertThat(proved(new Example().meter(GAS, WINDOW, "100"), ACT, bid("A", GAS)))
                .containsExactly("0.000");
        assertThat(proved(
                        declared().meter(GAS, WINDOW, "100"),
                        ACT,
                        new Commitment(bid("A", GAS).obligation(), null, null)))
                .containsExactly("0.000");
    }

    @Test
    void solarNeedsOneHourUnderTheActAndTenUnderTheDraft() {
        Obligation.Member solar = member("solar", Technology.SOLAR, null, "100", "0.02", "0.02", null);
        Example example = declared().meter(solar, Span.of(WINDOW.start(), 4), "90");

        assertThat(proved(example, ACT, bid("A", solar))).containsExactly("1.800");
        assertThat(proved(example, DRAFT, bid("A", solar))).containsExactly("0.000");
    }

    @Test
    void aPoolsBestStartIsThatOfTheSum() {
        Example example = new Example()
                .meter(GAS, hours("2031-12-01T00:00", 10), "100")
                .meter(GAS, WINDOW, "99")
                .meter(BATTERY, Span.of(WINDOW.start(), 8), "10");
        example.window = WindowChoice.BEST;

        ProvedCapacity proof =
                example.assess(ACT, bid("A", GAS, BATTERY)).get(0).proved();

        assertThat(proof.start()).isEqualTo(WINDOW.start());
        assertThat(proof.provedRmw()).isEqualTo(ReducedMw.of("81.2"));
    }

    @Property(seed = "69", tries = 20)
    void theBestStartIsTheFirstThatNoOtherBeats(@ForAll long seed, @ForAll @IntRange(min = 1, max = 7) int maxHours) {
        Obligation.Member store = member("store", Technology.BATTERY, maxHours, "10", "0.37", "1", "1");
        Span span = hours("2032-02-02T00:00", 12);
        Example example = new Example();
        Random random = new Random(seed);
        span.forEach(each -> example.meter(store, Span.of(each, 1), "" + (random.nextInt(40) - 1)));
        Availability rules = example.rules(ACT);
        BidGroup group = new BidGroup(List.of(bid("A", store)));

        QuarterHour expected = Span.of(span.start(), span.size() - 4 * maxHours + 1).stream()
                .min(Comparator.comparing((QuarterHour start) -> rules.prove(
                                        group, example::data, bid -> WindowChoice.startingAt(start))
                                .get(new BidId("A"))
                                .provedRmw())
                        .reversed())
                .orElseThrow();

        assertThat(rules.bestStart(group, example::data, span)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"2030-10-30T23:45, 1", "2030-10-31T00:00, 0", "2032-10-31T14:00, 0", "2032-10-31T14:15, 1"})
    void aWindowLiesInThe24MonthsUpToTheYearsLastDay(String start, int defects) {
        assertThat(TestWindow.defects(
                        ACT,
                        YEAR,
                        new BidGroup(List.of(bid("A", GAS))),
                        hours(start, 1).start()))
                .hasSize(defects);
    }

    @Test
    void theActCountsWorkingDaysToDeclareAndTheDraftCalendarDays() {
        assertThat(TestWindow.lastDayToDeclare(ACT, YEAR)).isEqualTo("2032-11-15");
        assertThat(TestWindow.lastDayToDeclare(DRAFT, YEAR)).isEqualTo("2032-11-10");
    }

    /** The obligations stand for 100 and 40 MW, and have 80 and 20 rMW. */
    @ParameterizedTest
    @CsvSource({"100, 64.000, 10.000, 0.000", "150, 80.000, 20.000, 8.000"})
    void obligationsShareThePowerByReducedCapacityAndIndicativeBidsGetTheRest(
            String mw, String first, String second, String indicative) {
        Commitment other = bid("B", member("gas", Technology.CCGT, null, "40", "0.5", "0.8", null));
        IndicativeBid free = new IndicativeBid(
                new BidId("I"),
                Example.PROVIDER,
                List.of(member("gas", Technology.CCGT, null, "10", "0.8", "0.8", null)),
                YEAR.months());

        assertThat(proved(declared().meter(GAS, WINDOW, mw), ACT, bid("A", GAS), other, free))
                .containsExactly(first, second, indicative);
    }
}
