package stromvkg.rules.prequalification;

import static org.assertj.core.api.Assertions.assertThat;
import static stromvkg.rules.prequalification.Examples.*;
import static stromvkg.rules.prequalification.PrequalificationKind.*;

import java.time.LocalDate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stromvkg.rules.auction.AuctionCalendar;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.market.Market;
import stromvkg.rules.obligation.TransferProcedure;
import stromvkg.rules.readings.ChosenReadings;
import stromvkg.rules.readings.ReadingSwitch;
import stromvkg.rules.rulebook.Rulebook;
import stromvkg.rules.securities.SecurityRules;

class TimetableTest {
    private static final LocalDate FIRST = LocalDate.of(2027, 12, 1);
    private static final LocalDate SECOND = LocalDate.of(2029, 10, 1);

    @ParameterizedTest
    @CsvSource({
        "STROMVKG_2026, 2027-12-01, 2027-05-01, 2027-07-01, 2027-09-30, true",
        "STROMVKG_2026, 2029-10-01, 2029-03-01, 2029-05-02, 2029-07-31, false",
        "DRAFT_2026_04, 2027-10-01, 2027-03-01, 2027-04-30, 2027-07-31, true",
        "DRAFT_2026_04, 2030-02-01, 2029-03-01, 2029-04-30, 2029-07-31, false"
    })
    void windows(
            Rulebook book,
            LocalDate bidDate,
            LocalDate opens,
            LocalDate closes,
            LocalDate decision,
            boolean provisionalOnly) {
        assertThat(new Timetable(Market.statutory(book)).window(bidDate))
                .isEqualTo(new Timetable.Window(bidDate, opens, closes, decision, provisionalOnly));
    }

    @Test
    void aWindowIncludesItsFirstAndLastDay() {
        Timetable act = new Timetable(ACT);
        assertThat(Stream.of("2027-04-30", "2027-05-01", "2027-07-01", "2027-07-02")
                        .map(day -> act.obstacles(PROVISIONAL, FIRST, LocalDate.parse(day))
                                .size()))
                .containsExactly(1, 0, 0, 1);
        assertThat(codes(act.obstacles(FULL, FIRST, LocalDate.of(2027, 6, 1)))).containsExactly("only-provisional");
    }

    @Test
    void outsideARoundThereIsOnlyFullPrequalificationDecidedInSixWeeks() {
        Timetable act = new Timetable(ACT);
        assertThat(codes(act.obstacles(PROVISIONAL, null, LocalDate.of(2027, 12, 31))))
                .containsExactly("outside-window", "only-full");
        assertThat(new Timetable(DRAFT).obstacles(FULL, null, LocalDate.of(2027, 3, 1)))
                .isEmpty();
        assertThat(act.decisionBy(null, LocalDate.of(2028, 1, 1), 14)).isEqualTo("2028-02-26");
        assertThat(act.decisionBy(SECOND, LocalDate.of(2029, 4, 1), 14)).isEqualTo("2029-07-31");
    }

    @Test
    void aChangeBindsTheTsoLessTheLaterItComes() {
        assertThat(Stream.of("2029-05-02", "2029-07-31", "2029-10-01", "2029-10-02")
                        .map(day -> new Timetable(ACT)
                                .regardFor(SECOND, LocalDate.parse(day))
                                .map(Coded::code)
                                .orElse("late")))
                .containsExactly("must", "should", "may", "late");
    }

    /** 31 August 2031 is a Sunday, and 1 January a holiday. */
    @ParameterizedTest
    @CsvSource({
        "moves, 2029-05-02 2032-02-02 2033-11-02 2031-09-01 2029-01-02",
        "stays, 2029-05-01 2032-01-31 2033-11-01 2031-08-31 2029-01-01"
    })
    void aDeadlineOnADayOffFollowsTheMarketsReading(String reading, String days) {
        Market market = ACT.under(ChosenReadings.DEFAULTS.with(ReadingSwitch.DEADLINE_ON_DAY_OFF, reading));
        CompletionTimetable completion = new CompletionTimetable(market);

        assertThat(Stream.of(
                                new Timetable(market).window(SECOND).closesOn(),
                                completion.lastDay(true),
                                completion.finalDeadline(7),
                                new TransferProcedure(market).applyBy(new DeliveryYear(2031)),
                                new AuctionCalendar(market).ownershipDocumentsBy(LocalDate.of(2028, 12, 18)))
                        .map(LocalDate::toString))
                .containsExactly(days.split(" "));
        assertThat(new SecurityRules(market).withCompletion(true).day()).isEqualTo(completion.lastDay(true));
    }

    @Test
    void aCurePeriodLastsTwoToFourWeeks() {
        assertThat(Stream.of(13, 14, 28, 29)
                        .map(days -> new Timetable(ACT)
                                .checkCurePeriod(FIRST, FIRST.plusDays(days))
                                .isPresent()))
                .containsExactly(true, false, false, true);
    }

    @ParameterizedTest
    @CsvSource({
        "STROMVKG_2026, 2031-10-31, 2031-10-01, false, 2031-12-20, true, 2031-11-01",
        "STROMVKG_2026, 2031-10-31, 2031-11-05, false, 2031-12-20, false, 2031-11-05",
        "STROMVKG_2026, 2032-01-31, 2032-01-31, true, 2032-03-31, true, 2031-11-01",
        "STROMVKG_2026, 2032-02-02, 2032-02-02, true, 2032-03-31, true, 2031-11-01",
        "STROMVKG_2026, 2032-02-03, 2031-10-01, true, 2032-03-31, false, 2032-02-03",
        "DRAFT_2026_04, 2031-10-01, 2031-11-05, false, 2031-10-20, true, 2031-11-01",
        "DRAFT_2026_04, 2031-10-31, 2031-10-01, false, 2031-12-20, true, 2031-12-20"
    })
    void rightsStart(
            Rulebook book,
            LocalDate complete,
            LocalDate security,
            boolean deferred,
            LocalDate decided,
            boolean inTime,
            LocalDate rightsFrom) {
        CompletionTimetable.Outcome outcome =
                new CompletionTimetable(Market.statutory(book)).outcome(complete, security, deferred, decided);
        assertThat(outcome.inTime()).isEqualTo(inTime);
        assertThat(outcome.rightsFrom()).isEqualTo(rightsFrom);
    }

    @Test
    void theDeadlinesOfCompletionFollowTheFirstDeliveryYear() {
        CompletionTimetable past = new CompletionTimetable(new Market(Rulebook.STROMVKG_2026, new DeliveryYear(2024)));
        assertThat(Stream.of(
                                past.deadline(false),
                                past.deadline(true),
                                past.finalDeadline(1),
                                past.finalDeadline(7),
                                past.finalDeadline(15),
                                past.decisionBy(LocalDate.of(2024, 10, 1), false, 0),
                                past.decisionBy(LocalDate.of(2024, 10, 1), true, 14))
                        .map(LocalDate::toString))
                .containsExactly(
                        "2024-10-31",
                        "2025-01-31",
                        "2025-10-31",
                        "2026-11-02",
                        "2027-11-02",
                        "2024-11-26",
                        "2025-04-14");
    }
}
