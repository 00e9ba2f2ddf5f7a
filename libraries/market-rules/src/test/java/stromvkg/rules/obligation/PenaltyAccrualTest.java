package stromvkg.rules.obligation;

import static org.assertj.core.api.Assertions.assertThat;
import static stromvkg.rules.obligation.Examples.ACT;
import static stromvkg.rules.obligation.Examples.DRAFT;
import static stromvkg.rules.obligation.Examples.award;
import static stromvkg.rules.obligation.Examples.life;
import static stromvkg.rules.obligation.Examples.plan;
import static stromvkg.rules.obligation.Examples.sale;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stromvkg.rules.market.Market;
import stromvkg.rules.readings.ChosenReadings;
import stromvkg.rules.readings.ReadingSwitch;

/** The award has 80 rMW at 100,000 €, so its whole penalty is 12 million under the Act and 16 under the draft. */
class PenaltyAccrualTest {
    private static final Life LIFE = life(award(15, "80"));

    private static Completion completion(Completion.State state, String day) {
        return new Completion(state, LocalDate.of(2031, 10, 31), LocalDate.parse(day), null);
    }

    private static String owed(Market market, Life life) {
        return new PenaltyAccrual(market)
                .owed(life)
                .map(owed -> owed.total() + (owed.last() ? " last" : ""))
                .orElse("none");
    }

    @ParameterizedTest
    @CsvSource({
        "ACCEPTED, 2031-10-31, none, none",
        "OPEN,     2031-11-01, 1000000.00, 2285714.29",
        "ACCEPTED, 2031-12-31, 1000000.00 last, 2285714.29 last",
        "OPEN,     2032-01-01, 1500000.00, 4571428.57",
        "OPEN,     2032-12-31, 9000000.00, 16000000.00 last",
        "OPEN,     2033-01-01, 12000000.00 last, 16000000.00 last",
        "REFUSED,  2031-06-01, 12000000.00 last, 16000000.00 last"
    })
    void theStepFollowsWhatIsKnownOfTheCompletion(Completion.State state, String day, String act, String draft) {
        assertThat(owed(ACT, LIFE.with(completion(state, day)))).isEqualTo(act);
        assertThat(owed(DRAFT, LIFE.with(completion(state, day)))).isEqualTo(draft);
    }

    /** 31 January 2032 is a Saturday. */
    @ParameterizedTest
    @CsvSource({
        "moves, 2032-02-02, none",
        "moves, 2032-02-03, 1000000.00 last",
        "moves, 2032-04-01, 1500000.00 last",
        "stays, 2032-02-01, 1000000.00 last"
    })
    void aDeadlineMovesOffADayOffAndTheStepsStay(String reading, LocalDate metOn, String owed) {
        Market market = ACT.under(ChosenReadings.DEFAULTS.with(ReadingSwitch.DEADLINE_ON_DAY_OFF, reading));
        Completion completion = new Completion(Completion.State.ACCEPTED, LocalDate.of(2032, 1, 31), metOn, metOn);

        assertThat(owed(market, LIFE.with(completion))).isEqualTo(owed);
    }

    @Test
    void theFirstStepIsAskedAboutAgainOnceTheMovedDeadlineHasPassed() {
        LocalDate saturday = LocalDate.of(2032, 1, 31);

        assertThat(Stream.iterate(
                                saturday,
                                day -> new PenaltyAccrual(ACT)
                                        .nextStep(saturday, day)
                                        .orElseThrow())
                        .limit(4)
                        .map(LocalDate::toString))
                .containsExactly("2032-01-31", "2032-02-01", "2032-02-03", "2032-04-01");
    }

    @Test
    void aTermOfOneYearOwesNothing() {
        assertThat(owed(ACT, life(award(1, "80")).with(completion(Completion.State.REFUSED, "2032-10-31"))))
                .isEqualTo("none");
    }

    @Test
    void anAwardThatEndedOnAnotherGroundOwesNoLaterStep() {
        Life refused = LIFE.with(completion(Completion.State.REFUSED, "2034-11-02"));
        assertThat(owed(ACT, refused.with(new Ending(EndGround.REVOKED, "§ 54", LocalDate.of(2031, 11, 1)))))
                .isEqualTo("none");
        assertThat(owed(ACT, refused.with(new Ending(EndGround.REVOKED, "§ 54", LocalDate.of(2032, 1, 1)))))
                .isEqualTo("1000000.00 last");
    }

    /** A quarter leaves from 1 November 2032, when three quarters of the penalty have accrued, or from the start. */
    @ParameterizedTest
    @CsvSource({"2032, 11250000.00 last, 750000.00 last", "2031, 9000000.00 last, 3000000.00 last"})
    void afterASplitThePartsOweTheWholeOnce(int year, String rest, String part) {
        Succession after = plan(LIFE, sale(year, "20"), "2031-05-01", List.of()).orRefuse();
        Completion refused = completion(Completion.State.REFUSED, "2034-11-02");
        assertThat(owed(ACT, LIFE.with(after.kept()).with(refused))).isEqualTo(rest);
        assertThat(owed(ACT, LIFE.part(after.changed()).with(refused))).isEqualTo(part);
    }
}
