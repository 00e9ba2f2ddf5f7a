package stromvkg.rules.calendar;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stromvkg.rules.market.Market;
import stromvkg.rules.readings.ChosenReadings;
import stromvkg.rules.readings.ReadingSwitch;
import stromvkg.rules.readings.ReadingsHistory;
import stromvkg.rules.rulebook.Rulebook;

class MarketCalendarTest {
    private static final Market MARKET = Market.statutory(Rulebook.DEFAULT);
    private static final ChosenReadings GENERAL = ChosenReadings.DEFAULTS.with(ReadingSwitch.WORKING_DAYS, "general");

    @ParameterizedTest
    @CsvSource({
        "2032-01-31, 2032-02-02, a Saturday",
        "2032-03-26, 2032-03-30, Good Friday to Easter Monday",
        "2032-11-01, 2032-11-02, a holiday in Bonn",
        "2031-10-31, 2031-10-31, a holiday at no recipient's seat",
        "2031-12-31, 2031-12-31, a day off of the industry that is no holiday"
    })
    void aPartysDeadlineMovesOffADayOff(LocalDate end, LocalDate last, String why) {
        assertThat(MarketCalendar.of(MARKET).lastDayToAct(end)).as(why).isEqualTo(last);
        assertThat(MarketCalendar.of(MARKET.under(ChosenReadings.FIRST_RELEASE)).lastDayToAct(end))
                .isEqualTo(end);
    }

    @Test
    void theGeneralCalendarCountsSaturdaysAndTheHolidaysOfSingleStates() {
        // 18 November 2026 is a holiday in Saxony.
        LocalDate start = LocalDate.of(2026, 11, 17);
        MarketCalendar general = MarketCalendar.of(MARKET.under(GENERAL));
        assertThat(MarketCalendar.of(MARKET).workingDaysAfter(start, 4)).isEqualTo("2026-11-24");
        assertThat(general.workingDaysAfter(start, 4)).isEqualTo("2026-11-21");
        assertThat(general.lastDayToAct(start, 4)).isEqualTo("2026-11-23");
        assertThat(WorkingDays.earliestAfter(start, 4)).isEqualTo("2026-11-21");
        assertThat(general.workingDaysAfter(LocalDate.of(2026, 12, 23), 2)).isEqualTo("2026-12-28");
    }

    @Test
    void aRunningPeriodKeepsItsCalendar() {
        LocalDate change = LocalDate.of(2026, 7, 2);
        MarketCalendar calendar = MarketCalendar.of(MARKET.under(ReadingsHistory.of(ChosenReadings.DEFAULTS)
                .then(new ReadingsHistory.Change(change, Map.of("working-days", "general")))));
        assertThat(calendar.workingDaysAfter(change.minusDays(1), 10)).isEqualTo("2026-07-15");
        assertThat(calendar.workingDaysAfter(change, 10)).isEqualTo("2026-07-14");
    }
}
