package stromvkg.auction.readings;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import stromvkg.chassis.readings.ReadingsInForce;
import stromvkg.events.readings.ReadingsChanged;
import stromvkg.rules.readings.ChosenReadings;
import stromvkg.rules.readings.ReadingSwitch;
import stromvkg.rules.readings.ReadingsHistory;

/**
 * A market's readings, for everyone.
 *
 * @param inForce today's value of each switch
 * @param initial the values with which the market began
 * @param changes in the order in which they were decided
 */
public record PublicReadings(
        Map<String, String> inForce,
        Map<String, String> initial,
        List<ReadingsChanged> changes,
        List<Switch> switches) {

    /** A switch, with the values that it can have. */
    public record Switch(
            ReadingSwitch name,
            ReadingSwitch.Subject subject,
            String section,
            String question,
            List<String> options,
            String defaultValue) {}

    static PublicReadings of(ReadingsInForce readings) {
        return new PublicReadings(
                readings.current().codes(),
                readings.history().initial().codes(),
                readings.changes(),
                Arrays.stream(ReadingSwitch.values())
                        .map(name -> new Switch(
                                name,
                                name.subject(),
                                name.section(),
                                name.question(),
                                name.options(),
                                name.defaultValue()))
                        .toList());
    }

    public ReadingsHistory history() {
        return new ReadingsHistory(
                ChosenReadings.recorded(initial),
                changes.stream().map(ReadingsChanged::change).toList());
    }
}
