package stromvkg.rules.calendar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAdjusters;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import stromvkg.rules.market.FederalState;

class WorkingDaysTest {
    private static final Pattern EVENT =
            Pattern.compile("SUMMARY:(\\d+)WT[^\\n]*\\nDTSTART;VALUE=DATE:(\\d{8}).*?Fristenmonats", Pattern.DOTALL);
    private static final Pattern MONTH_SHIFT = Pattern.compile("^SUMMARY:\\d+WT \\(⭐(\\d+)\\)");

    @ParameterizedTest
    @CsvSource({
        "2025-12-23, 1, 2025-12-29, Christmas Eve and Christmas",
        "2025-12-30, 3, 2026-01-07, New Year's Eve and Epiphany",
        "2025-05-07, 1, 2025-05-09, Berlin's one-off holiday",
        "2025-06-05, 1, 2025-06-10, BDEW's day off and Whit Monday",
        "2025-08-07, 1, 2025-08-08, Augsburg's holiday does not count",
        "2026-11-17, 1, 2026-11-19, Saxony's day of repentance",
        "2028-11-21, 1, 2028-11-23, the latest day of repentance",
        "2038-04-22, 1, 2038-04-27, the latest Easter",
        "2049-04-15, 1, 2049-04-20, an Easter that Gauss's first formula misses",
        "2018-03-07, 1, 2018-03-08, Women's Day before it was a holiday",
        "2026-01-07, -1, 2026-01-05, backwards",
        "2026-01-03, 0, 2026-01-03, no day at all"
    })
    void countsWorkingDays(LocalDate from, int n, LocalDate expected, String why) {
        assertThat(WorkingDays.BDEW.after(from, n)).as(why).isEqualTo(expected);
    }

    @Test
    void saturdaysGiveAnEarlierDateUnlessTheyAreHolidays() {
        assertThat(WorkingDays.BDEW.after(LocalDate.of(2026, 7, 1), 20)).isEqualTo("2026-07-29");
        assertThat(WorkingDays.WITH_SATURDAYS.after(LocalDate.of(2026, 7, 1), 20))
                .isEqualTo("2026-07-24");
        assertThat(WorkingDays.WITH_SATURDAYS.after(LocalDate.of(2028, 6, 16), 1))
                .isEqualTo("2028-06-19");
    }

    @Test
    void aStateHasItsOwnHolidays() {
        assertThat(Holidays.in(FederalState.BY, LocalDate.of(2025, 1, 6))).isTrue();
        assertThat(Holidays.in(FederalState.NW, LocalDate.of(2025, 1, 6))).isFalse();
        assertThat(Holidays.in(FederalState.MV, LocalDate.of(2022, 3, 8))).isFalse();
        assertThat(Holidays.in(FederalState.MV, LocalDate.of(2023, 3, 8))).isTrue();
        assertThat(Holidays.in(FederalState.NW, LocalDate.of(2025, 12, 24))).isFalse();
        assertThat(Holidays.inEveryState(LocalDate.of(2017, 10, 31))).isTrue();
        assertThat(Holidays.inEveryState(LocalDate.of(2018, 10, 31))).isFalse();
    }

    @ParameterizedTest
    @ValueSource(ints = {2025, 2026})
    void agreesWithThePublishedDeadlineCalendars(int year) throws IOException {
        Path file =
                Path.of(System.getProperty("stromvkg.shared", ""), "data/calendar/Fristenkalender_" + year + ".ics");
        assumeTrue(Files.exists(file), "the shared calendars are absent");
        Matcher event = EVENT.matcher(Files.readString(file).replaceAll("\r?\n ", ""));
        int checked = 0;
        while (event.find()) {
            LocalDate day = LocalDate.parse(event.group(2), DateTimeFormatter.BASIC_ISO_DATE);
            // A star names the delivery month of a count that began in an earlier month: the one after it.
            Matcher star = MONTH_SHIFT.matcher(event.group());
            LocalDate start = day.withDayOfMonth(1).minusDays(1);
            while (star.lookingAt() && start.getMonthValue() != Integer.parseInt(star.group(1))) {
                start = start.minusMonths(1).with(TemporalAdjusters.lastDayOfMonth());
            }
            assertThat(WorkingDays.BDEW.after(start, Integer.parseInt(event.group(1))))
                    .as("working day %s after %s", event.group(1), start)
                    .isEqualTo(day);
            checked++;
        }
        assertThat(checked).isGreaterThan(140);
    }
}
