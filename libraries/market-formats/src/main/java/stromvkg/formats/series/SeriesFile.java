package stromvkg.formats.series;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import stromvkg.formats.text.Faults;

/**
 * The series of one file.
 *
 * @param withoutUnit the columns of numbers that were left unread because they name no unit
 */
public record SeriesFile(List<Channel> channels, List<String> withoutUnit, ImportReport report) {

    /** The file's one series. A column of feed-in and one of consumption count as one, their balance. */
    public Channel only() {
        return single().orElseThrow(() -> Faults.refusal(
                "several-series",
                report.file(),
                "The file holds " + channels.size() + " series: "
                        + channels.stream()
                                .limit(20)
                                .map(channel -> Faults.quote(channel.name()))
                                .collect(Collectors.joining(", "))
                        + ".",
                "Choose one with the option column (--column)."));
    }

    /** The series that {@link #only} gives, if there is one. */
    public Optional<Channel> single() {
        if (channels.size() == 1) {
            return Optional.of(channels.get(0));
        }
        Set<Direction> directions = channels.stream()
                .map(channel -> Direction.namedBy(channel.name()))
                .collect(Collectors.toSet());
        if (channels.size() != 2 || !directions.equals(Set.of(Direction.FEED_IN, Direction.CONSUMPTION))) {
            return Optional.empty();
        }
        return Optional.of(new Channel(
                channels.get(0).name() + " + " + channels.get(1).name(),
                Direction.balance(channels.get(0).series(), channels.get(1).series())));
    }
}
