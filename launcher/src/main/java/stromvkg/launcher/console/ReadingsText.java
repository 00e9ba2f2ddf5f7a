package stromvkg.launcher.console;

import stromvkg.rules.readings.ChosenReadings;

/** The readings that made a result, for people. */
public final class ReadingsText {
    private ReadingsText() {}

    public static String line(ChosenReadings readings) {
        return readings.equals(ChosenReadings.DEFAULTS)
                ? "Under the default readings."
                : "Under " + ChosenReadings.inOneLine(readings.otherThanDefault())
                        + ", and otherwise the default readings.";
    }
}
