package stromvkg.rules.readings;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A market's readings through time.
 *
 * @param changes in the order in which they were decided. From its day on, a change overrides all that were decided
 *     before it, for the switches that it names
 */
public record ReadingsHistory(ChosenReadings initial, List<Change> changes) implements ReadingsSource {

    /** Some switches, by their codes, with the values that they have from a day on. */
    public record Change(LocalDate from, Map<String, String> readings) {
        public Change {
            readings = Collections.unmodifiableMap(new TreeMap<>(readings));
        }
    }

    public ReadingsHistory {
        changes = List.copyOf(changes);
    }

    /** The history of any fixed choice or history. */
    public static ReadingsHistory of(ReadingsSource source) {
        return source instanceof ReadingsHistory history ? history : new ReadingsHistory(source.current(), List.of());
    }

    public ReadingsHistory then(Change change) {
        return new ReadingsHistory(
                initial, Stream.concat(changes.stream(), Stream.of(change)).toList());
    }

    /** Whether the change would give any day other readings. */
    public boolean isAlteredBy(Change change) {
        ReadingsHistory after = then(change);
        return after.changes.stream()
                .map(Change::from)
                .anyMatch(day -> !after.on(day).equals(on(day)));
    }

    /** This history if one switch had always had this value. */
    public ReadingsHistory always(ReadingSwitch name, String value) {
        return then(new Change(LocalDate.MIN, Map.of(name.code(), name.checked(value))));
    }

    /** The plainest source that gives these readings, so that equal choices make equal markets. */
    public ReadingsSource simplest() {
        return changes.isEmpty() ? initial : this;
    }

    @Override
    public ChosenReadings on(LocalDate day) {
        ChosenReadings readings = initial;
        for (Change change : changes) {
            if (!change.from().isAfter(day)) {
                readings = readings.with(change.readings());
            }
        }
        return readings;
    }

    @Override
    public ChosenReadings current() {
        return on(LocalDate.MAX);
    }
}
