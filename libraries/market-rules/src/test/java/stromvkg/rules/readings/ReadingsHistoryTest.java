package stromvkg.rules.readings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static stromvkg.rules.readings.ReadingSwitch.AFTER_OVERSHOOT;
import static stromvkg.rules.readings.ReadingSwitch.LATE_COMPLETION_MONTH;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import stromvkg.rules.readings.ReadingsHistory.Change;

class ReadingsHistoryTest {
    private static final LocalDate DAY = LocalDate.of(2032, 11, 1);

    @Test
    void fourDefaultsDifferFromTheFirstRelease() {
        assertThat(Arrays.stream(ReadingSwitch.values())
                        .filter(name -> !name.defaultValue().equals(name.firstReleaseValue()))
                        .map(ReadingSwitch::code))
                .containsExactly(
                        "late-completion-month",
                        "function-penalty-on-ending",
                        "indicative-early-sequences",
                        "deadline-on-day-off");
        assertThat(ChosenReadings.recorded(null)).isEqualTo(ChosenReadings.FIRST_RELEASE);
        assertThat(ChosenReadings.recorded(ChosenReadings.DEFAULTS.codes())).isEqualTo(ChosenReadings.DEFAULTS);
    }

    @Test
    void anUnknownNameOrValueIsRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> ChosenReadings.DEFAULTS.with(Map.of("lot", "stop")));
        assertThatIllegalArgumentException().isThrownBy(() -> ChosenReadings.DEFAULTS.with(AFTER_OVERSHOOT, "free"));
    }

    @Test
    void aLaterDecisionOverridesAnEarlierOneFromItsOwnDayOnAndOnlyForItsSwitches() {
        ReadingsHistory history = ReadingsHistory.of(ChosenReadings.DEFAULTS)
                .then(new Change(DAY, Map.of("late-completion-month", "free", "after-overshoot", "stop")));
        assertThat(history.on(DAY.minusDays(1))).isEqualTo(ChosenReadings.DEFAULTS);
        assertThat(history.on(DAY).value(LATE_COMPLETION_MONTH)).isEqualTo("free");

        assertThat(history.isAlteredBy(new Change(DAY.plusDays(1), Map.of("after-overshoot", "stop"))))
                .isFalse();
        assertThat(history.isAlteredBy(new Change(DAY.minusDays(1), Map.of("after-overshoot", "go-on"))))
                .isTrue();

        ReadingsHistory undone =
                history.then(new Change(DAY.minusYears(1), Map.of("late-completion-month", "assessed")));
        assertThat(undone.on(DAY)).isEqualTo(ChosenReadings.DEFAULTS.with(AFTER_OVERSHOOT, "stop"));
    }
}
