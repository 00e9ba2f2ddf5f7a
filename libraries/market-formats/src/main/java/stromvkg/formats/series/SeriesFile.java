package stromvkg.formats.series;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import stromvkg.formats.text.Faults;

/**
 * The series of one file.
 *
 * @param withoutUnit the columns of numbers that were left unread because they name no unit
 */
public record SeriesFile(List<Channel> channels, List<String> withoutUnit, ImportReport report) {

    /** The files of an archive as one. Series of the same name are merged. */
    public static SeriesFile joined(String name, List<SeriesFile> files) {
        Map<String, List<Reading>> readings = new LinkedHashMap<>();
        files.forEach(file ->
                file.channels.forEach(channel -> readings.computeIfAbsent(channel.name(), ignored -> new ArrayList<>())
                        .addAll(channel.readings())));
        List<Channel> channels = new ArrayList<>();
        readings.forEach((channel, all) -> channels.add(Channel.merged(channel, all, name)));
        List<ImportReport> reports = files.stream().map(SeriesFile::report).toList();
        return new SeriesFile(
                List.copyOf(channels),
                files.stream()
                        .flatMap(file -> file.withoutUnit.stream())
                        .distinct()
                        .toList(),
                new ImportReport(
                        name,
                        reports.stream().map(ImportReport::format).distinct().collect(Collectors.joining("; ")),
                        lines(reports, ImportReport::read),
                        reports.stream()
                                .flatMap(report -> report.assumed().stream())
                                .distinct()
                                .toList(),
                        lines(reports, ImportReport::gaps),
                        lines(reports, ImportReport::skipped),
                        reports.stream()
                                .flatMap(report -> report.warnings().stream())
                                .toList()));
    }

    /** The file's one series. One of feed-in and one of consumption count as one, their balance. */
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
        Set<List<Direction>> directions = channels.stream()
                .map(channel -> channel.readings().stream()
                        .map(Reading::direction)
                        .distinct()
                        .toList())
                .collect(Collectors.toSet());
        if (channels.size() != 2
                || !directions.equals(Set.of(List.of(Direction.FEED_IN), List.of(Direction.CONSUMPTION)))) {
            return Optional.empty();
        }
        return Optional.of(Channel.merged(
                channels.get(0).name() + " + " + channels.get(1).name(),
                channels.stream()
                        .flatMap(channel -> channel.readings().stream())
                        .toList(),
                report.file()));
    }

    private static List<String> lines(List<ImportReport> reports, Function<ImportReport, List<String>> topic) {
        return reports.stream()
                .flatMap(report -> topic.apply(report).stream().map(line -> report.file() + ": " + line))
                .toList();
    }
}
