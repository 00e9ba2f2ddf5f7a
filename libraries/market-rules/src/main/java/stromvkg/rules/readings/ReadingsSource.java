package stromvkg.rules.readings;

import java.time.LocalDate;

/** Where a market's readings come from: a fixed choice, a history of choices, or the platform's record of them. */
public interface ReadingsSource {
    /** The readings in force on a day. */
    ChosenReadings on(LocalDate day);

    /** The readings in force today; without a clock, those after the last change. */
    ChosenReadings current();
}
