package stromvkg.rules.inertia;

import static org.assertj.core.api.Assertions.assertThat;
import static stromvkg.rules.inertia.InertiaExamples.BATTERY;
import static stromvkg.rules.inertia.InertiaExamples.MACHINE;
import static stromvkg.rules.inertia.InertiaExamples.YEAR;
import static stromvkg.rules.inertia.InertiaExamples.converter;
import static stromvkg.rules.inertia.InertiaExamples.machine;
import static stromvkg.rules.inertia.InertiaExamples.month;
import static stromvkg.rules.inertia.InertiaExamples.offer;
import static stromvkg.rules.inertia.InertiaExamples.point;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Span;

class InertiaAvailabilityTest {
    private static final YearMonth JANUARY = YearMonth.of(2027, 1);

    @ParameterizedTest
    @CsvSource({
        // min, P, synchronised, unavailable +, unavailable −, direction
        "-50, 42, true, 0, 0, POSITIVE, AVAILABLE",
        "-50, 42.001, true, 0, 0, POSITIVE, NO_HEADROOM",
        "-50, 36.975, true, 5.025, 99, POSITIVE, AVAILABLE",
        "-50, 36.976, true, 5.025, 0, POSITIVE, NO_HEADROOM",
        "-50, -42, true, 99, 0, NEGATIVE, AVAILABLE",
        "-50, -40, true, 0, 2.001, NEGATIVE, NO_HEADROOM",
        "-50, 0, false, 0, 0, POSITIVE, NOT_SYNCHRONISED",
        "-50, 0, , 0, 0, POSITIVE, UNREPORTED",
        "-50, , true, 0, 0, POSITIVE, UNREPORTED",
        "-50, 0, true, , 0, POSITIVE, UNREPORTED",
        "-50, 0, true, , 0, NEGATIVE, AVAILABLE",
        "0, 8, false, 0, 0, NEGATIVE, AVAILABLE",
        "0, 7.999, , 0, 0, NEGATIVE, NO_HEADROOM",
        "5, 12, true, 0, 0, NEGATIVE, NO_HEADROOM"
    })
    void aConverterNeedsItsReservedPowerFreeAndOnlyStorageMustBeSynchronised(
            String minMw,
            @Nullable BigDecimal mw,
            @Nullable Boolean synchronised,
            @Nullable BigDecimal positive,
            BigDecimal negative,
            InertiaDirection direction,
            UnitState state) {
        assertThat(converter(minMw)
                        .judge(new OperatingPoint(mw, synchronised, null, positive, negative, null), direction))
                .isEqualTo(state);
    }

    @ParameterizedTest
    @CsvSource({"true, AVAILABLE", "false, NOT_SYNCHRONISED", ", UNREPORTED"})
    void aMachineNeedsOnlyToBeSynchronised(@Nullable Boolean synchronised, UnitState state) {
        OperatingPoint point = new OperatingPoint(null, synchronised, 2, BigDecimal.TEN, null, null);
        assertThat(InertiaDirection.values()).allMatch(direction -> MACHINE.judge(point, direction) == state);
    }

    @ParameterizedTest
    @CsvSource({"2027-03, 2972, 35040, 0.084817", "2027-10, 2980, 35040, 0.085046", "2028-02, 2784, 35136, 0.079235"})
    void clockChangesAndLeapDaysCountAndUnreportedMonthsAreUnavailable(
            YearMonth month, int available, int all, BigDecimal share) {
        DayPeriod year = DayPeriod.ofYear(month.getYear());
        PeriodAvailability counted = PeriodAvailability.of(
                offer(InertiaProduct.BASIC, year, MACHINE), year, List.of(month(MACHINE, month, index -> true)));
        assertThat(List.of(counted.available(), counted.quarterHours(), counted.share()))
                .isEqualTo(List.of(available, all, share));
    }

    @Test
    void onlyTheDaysOfTheTermCount() {
        DayPeriod term = new DayPeriod(JANUARY.atDay(2), JANUARY.atDay(3));
        PeriodAvailability counted = PeriodAvailability.of(
                offer(InertiaProduct.BASIC, term, MACHINE),
                term,
                List.of(month(MACHINE, JANUARY, index -> index < 144)));
        assertThat(counted.share()).isEqualByComparingTo("0.25");
    }

    @Test
    void aGroupIsAvailableWhileItsAvailableUnitsReachTheOffer() {
        TechnicalUnit[] units = {machine("a", 60), machine("b", 40), machine("c", 40)};
        List<JudgedMonth> files = List.of(
                month(units[0], JANUARY, index -> index < 30),
                month(units[1], JANUARY, index -> index < 10 || index >= 30),
                month(units[2], JANUARY, index -> index >= 25));
        assertThat(PeriodAvailability.of(offer(InertiaProduct.BASIC, YEAR, units), YEAR, files)
                        .available())
                .isEqualTo(10 + 5);
    }

    @ParameterizedTest
    @CsvSource({
        // Full months of 2027, today, outlook at 30 % and at 90 %. The year may lack 3,504 quarter-hours for 90 %.
        "0, 2027-02-19, UNKNOWN, UNKNOWN, 3504",
        "0, 2027-02-20, AT_RISK, AT_RISK, 528",
        "1, 2027-03-01, ON_TRACK, ON_TRACK, 3504",
        "1, 2027-04-30, ON_TRACK, MISSED, -2156",
        "4, 2027-05-01, REACHED, ON_TRACK, 3504",
        "11, 2027-12-01, REACHED, REACHED, 2976",
        "3, 2028-02-01, MISSED, MISSED, -22900"
    })
    void theRunningAvailabilityCountsAMonthOnceItIsReportedOrOverdue(
            int months,
            LocalDate today,
            RunningAvailability.Outlook basic,
            RunningAvailability.Outlook premium,
            int spare) {
        InertiaOffer offer = offer(InertiaProduct.BASIC, YEAR, MACHINE);
        List<JudgedMonth> files = YEAR.months().stream()
                .limit(months)
                .map(month -> month(MACHINE, month, index -> true))
                .toList();
        RunningAvailability running = RunningAvailability.of(offer, PeriodAvailability.of(offer, YEAR, files), today);
        assertThat(running.thresholds())
                .extracting(RunningAvailability.Threshold::outlook)
                .containsExactly(basic, premium);
        assertThat(running.thresholds().get(1).spareQuarterHours()).isEqualTo(spare);
    }

    @ParameterizedTest
    @CsvSource({"2026-01, 2026-02-20", "2026-12, 2027-01-25", "2027-04, 2027-05-25"})
    void aFileIsDueOnTheFifteenthWorkingDay(YearMonth month, LocalDate due) {
        assertThat(InertiaRulebook.fileDueOn(month)).isEqualTo(due);
        assertThat(QualityCheck.deadline(due, due, false)).isEmpty();
        assertThat(QualityCheck.deadline(due, due.plusDays(1), false)).contains(new Anomaly(Anomaly.Check.LATE, null));
    }

    @Test
    void implausibleQuarterHoursAreFoundInRuns() {
        QuarterHour start = QuarterHour.firstOf(JANUARY.atDay(1));
        Map<QuarterHour, OperatingPoint> points = Map.of(
                start,
                point("50", true),
                start.plus(1),
                point("50.001", true),
                start.plus(2),
                point("51", true),
                start.plus(3),
                point("-51", false));
        assertThat(new QualityCheck(BATTERY, points).plausibility(Span.of(start, 5), Set.of(InertiaDirection.POSITIVE)))
                .containsExactly(
                        new Anomaly(Anomaly.Check.VALUES_MISSING, Span.of(start.plus(4), 1)),
                        new Anomaly(Anomaly.Check.ABOVE_MAXIMUM, Span.of(start.plus(1), 2)),
                        new Anomaly(Anomaly.Check.BELOW_MINIMUM, Span.of(start.plus(3), 1)),
                        new Anomaly(Anomaly.Check.POWER_WHILE_UNSYNCHRONISED, Span.of(start.plus(3), 1)));
    }

    @ParameterizedTest
    @CsvSource({"25, true, ''", "25.1, true, POWER_DIFFERS", "10, false, SYNCHRONISATION_DIFFERS"})
    void minuteValuesMustBearTheQuarterHourOutWithinOnePerCentOfTheRange(
            String lastMinuteMw, boolean synchronised, String found) {
        QuarterHour only = QuarterHour.firstOf(JANUARY.atDay(1));
        Map<Instant, OperatingPoint> minutes = new HashMap<>();
        IntStream.rangeClosed(1, 14)
                .forEach(minute -> minutes.put(only.start().plusSeconds(60L * minute), point("10", true)));
        minutes.put(only.end(), point(lastMinuteMw, synchronised));
        List<Anomaly> anomalies =
                new QualityCheck(BATTERY, Map.of(only, point("10", true))).against(Span.of(only, 1), minutes);
        assertThat(anomalies.stream().map(anomaly -> anomaly.check().name()).collect(Collectors.joining()))
                .isEqualTo(found);
    }
}
