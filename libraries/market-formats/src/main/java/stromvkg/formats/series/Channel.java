package stromvkg.formats.series;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;

/**
 * One series of a file: a column, or a location of an MSCONS message.
 *
 * @param name the header before its unit, or the location's number
 * @param series power in MW with feed-in positive, or a tariff in €/MWh
 * @param statuses the times whose values are not plain measurements
 * @param readings what the series was merged from; these, not the series, are merged with those of other files
 */
public record Channel(String name, Series series, Map<Status, List<Span>> statuses, List<Reading> readings) {

    /** What is known of a value that is not a true one, the better before the worse. */
    public enum Status implements Coded {
        SUBSTITUTE,
        PROVISIONAL,
        PROPOSED,
        FORECAST,
        /** Such a quarter-hour has no value in the series. */
        UNUSABLE,
        /** A direction or a location that has other values in the month has none here. Only a merge finds this. */
        PARTIAL
    }

    public Channel(String name, Series series) {
        this(name, series, Map.of());
    }

    /** A column whose name is all that tells its location and direction. */
    public Channel(String name, Series series, Map<Status, List<Span>> statuses) {
        this(
                name,
                series,
                statuses,
                List.of(new Reading(Reading.locationIn(name), Direction.namedBy(name), null, series, statuses)));
    }

    /** A column of a table. Its series has feed-in positive, whatever its direction. */
    public static Channel of(
            String name, String location, Direction direction, Series series, Map<Status, List<Span>> statuses) {
        return new Channel(name, series, statuses, List.of(new Reading(location, direction, null, series, statuses)));
    }

    /** The readings as one channel, or a refusal at the place if they contradict each other. */
    public static Channel merged(String name, List<Reading> readings, String place) {
        Merge merge = Merge.agreed(readings, place);
        return new Channel(name, merge.series(), merge.statuses(), List.copyOf(readings));
    }

    /** What may identify the channel's plant, the most telling first: its name, that without a direction, its location. */
    public List<String> labels() {
        String bare = Arrays.stream(name.split(" "))
                .filter(word -> Direction.namedBy(word) == Direction.UNNAMED && !word.matches("[-–:/,]"))
                .collect(Collectors.joining(" "));
        List<String> locations =
                readings.stream().map(Reading::location).distinct().toList();
        return Stream.of(name, bare, locations.size() == 1 ? locations.get(0) : "")
                .filter(label -> !label.isEmpty())
                .distinct()
                .toList();
    }
}
