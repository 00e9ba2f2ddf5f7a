package stromvkg.events.readings;

import java.time.LocalDate;
import java.util.Map;
import stromvkg.events.EventType;
import stromvkg.events.MarketEvent;
import stromvkg.rules.common.Coded;
import stromvkg.rules.readings.ReadingSwitch;
import stromvkg.rules.readings.ReadingsHistory;

/**
 * Two people at the regulator have changed the market's readings.
 *
 * @param from the day from which the change holds; it can lie in the past where it concerns delivery years alone
 * @param readings the switches that change, by their codes, with their new values
 */
@EventType("readings.changed")
public record ReadingsChanged(
        String id, LocalDate from, Map<String, String> readings, String reasons, LocalDate decidedOn)
        implements MarketEvent {

    public ReadingsHistory.Change change() {
        return new ReadingsHistory.Change(from, readings);
    }

    public boolean concerns(ReadingSwitch.Subject subject) {
        return readings.keySet().stream()
                .anyMatch(name -> Coded.parse(ReadingSwitch.class, name).subject() == subject);
    }
}
