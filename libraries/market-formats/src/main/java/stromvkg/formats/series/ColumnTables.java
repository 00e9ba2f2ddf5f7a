package stromvkg.formats.series;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import stromvkg.formats.table.Table;
import stromvkg.rules.common.Span;

/** Reads meter data from the tables of a file, and gathers their tracks into a channel for each plant or column. */
final class ColumnTables {
    static final String POSITIVE_IS_FEED_IN =
            "Positive values are feed-in. If they are consumption, give the option --consumption-positive.";

    private ColumnTables() {}

    static SeriesFile power(List<Table> sheets, SeriesOptions options, Notes notes) {
        List<Layout> layouts = Layout.withTimes(sheets, notes);
        Map<String, List<Track>> byName = new LinkedHashMap<>();
        List<String> withoutUnit = new ArrayList<>();
        for (Layout layout : layouts) {
            notes.format((layout.isSmard() ? "SMARD (" : layout.isEntsoeLibrary() ? "ENTSO-E (" : "load profile (")
                    + layout.table().format() + ")");
            MeterTable table = new MeterTable(layout, options, notes);
            names(table.read())
                    .forEach((track, name) -> byName.computeIfAbsent(name, ignored -> new ArrayList<>())
                            .add(track));
            withoutUnit.addAll(table.withoutUnit());
        }
        List<Channel> channels = new ArrayList<>();
        byName.forEach((name, tracks) -> channels.add(channel(name, tracks, notes)));
        if (channels.stream().allMatch(channel -> channel.series().isEmpty())) {
            throw notes.hasWarned("incomplete-quarter-hour")
                    ? notes.refusal(
                            "off-grid",
                            "Some times are not on a quarter-hour, and no quarter-hour has all its shorter periods.",
                            "Give values for whole quarter-hours or hours, or for every 1, 3 or 5 minutes.")
                    : ErrorReplies.noValues(notes.file());
        }
        return new SeriesFile(
                List.copyOf(channels), withoutUnit.stream().distinct().toList(), notes.report());
    }

    /** A header that only says what its numbers are gives way to the plant or location that the file names elsewhere. */
    private static Map<Track, String> names(List<Track> tracks) {
        Map<String, Set<List<String>>> namesakes = new LinkedHashMap<>();
        tracks.stream()
                .filter(track -> !track.subjects.isEmpty())
                .forEach(track -> namesakes
                        .computeIfAbsent(track.subjects.get(0), ignored -> new HashSet<>())
                        .add(track.subjects.stream()
                                .filter(subject -> Reading.locationIn(subject).isEmpty())
                                .toList()));
        Map<String, Heading> headers = new LinkedHashMap<>();
        Map<Track, String> names = new LinkedHashMap<>();
        for (Track track : tracks) {
            Heading heading = track.heading;
            String subject = track.subjects.isEmpty()
                    ? track.location
                    : namesakes.getOrDefault(track.subjects.get(0), Set.of()).size() > 1
                            ? String.join(" ", track.subjects)
                            : track.subjects.get(0);
            String header =
                    headers.computeIfAbsent(heading.name(), ignored -> heading).equals(heading)
                            ? heading.name()
                            : heading.text();
            if (!subject.isEmpty() && Names.subjectIn(heading.name()).isEmpty()) {
                names.put(track, subject);
            } else {
                names.put(track, namesakes.size() > 1 ? (subject + " " + header).strip() : header);
            }
        }
        return names;
    }

    private static Channel channel(String name, List<Track> tracks, Notes notes) {
        Span span = Values.covering(tracks.stream().map(track -> track.span));
        List<Reading> all = tracks.stream()
                .map(track -> new Reading(track.location, track.direction, null, track.series, track.statuses))
                .toList();
        List<Reading> filled =
                all.stream().filter(reading -> reading.span().size() > 0).toList();
        List<Reading> readings = filled.isEmpty() ? all.subList(0, 1) : filled;
        notes.reserve(Math.max(
                0,
                span.size()
                        - tracks.stream().mapToLong(track -> track.span.size()).sum()));
        Channel channel = Channel.merged(name, readings, notes.file());
        notes.read(name, channel.series(), span);
        new Merge(channel.series(), channel.statuses(), List.of())
                .warnings(name, notes.file())
                .forEach(warning -> notes.warn(warning.code(), notes.file(), warning.message(), warning.remedy()));
        return channel;
    }
}
