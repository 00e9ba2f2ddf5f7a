package stromvkg.availability.series;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;
import stromvkg.chassis.store.Blobs;
import stromvkg.chassis.store.EventLog;
import stromvkg.chassis.store.Writes;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;

/** Lays uploaded values over those already there, and reads them back. A value is replaced, never removed. */
@Component
public class SeriesStore {
    /** The subject of a series that belongs to no plant. No plant's id holds a slash. */
    public static final String MARKET = "DE-LU/market";

    /** Uploads lock buckets of subjects, since PostgreSQL holds only some thousand locks at a time. */
    private static final int LOCK_BUCKETS = 128;

    private static final SeriesKind[] METERS = {SeriesKind.METER, SeriesKind.GRID_OPERATOR_METER};

    /** Reads as the store does, from the versions that were fetched. */
    public record Fetched(Map<String, byte[]> contents) {
        public Series read(List<SeriesVersion> months, SeriesKind... kinds) {
            List<Series> parts = ofKinds(months, kinds).stream()
                    .map(version -> Series.fromBytes(Objects.requireNonNull(contents.get(version.hash()))))
                    .toList();
            if (parts.size() == 1) {
                return parts.get(0);
            }
            Series.Builder all = Series.builder();
            parts.forEach(all::putAll);
            return all.build();
        }

        public Series meter(List<SeriesVersion> months) {
            return read(months, METERS);
        }
    }

    private final SeriesVersions versions;
    private final Blobs blobs;
    private final EventLog log;
    private final Writes writes;

    SeriesStore(SeriesVersions versions, Blobs blobs, EventLog log, Writes writes) {
        this.versions = versions;
        this.blobs = blobs;
        this.log = log;
        this.writes = writes;
    }

    /** Stores the series by subject, and returns the new versions: none for a month whose values were all known. */
    public List<SeriesVersion> record(SeriesKind kind, Map<String, Series> bySubject, String upload) {
        // Locks are taken in one order, so that two uploads cannot wait for each other.
        writes.lock(bySubject.keySet().stream()
                .map(subject -> "series/" + Math.floorMod(subject.hashCode(), LOCK_BUCKETS))
                .distinct()
                .sorted()
                .toList());
        Map<String, SeriesVersion> known = latest(bySubject);
        List<Blobs.Packed> contents = new ArrayList<>();
        List<SeriesRecorded> events = new ArrayList<>();
        bySubject.forEach((subject, series) -> {
            List<SeriesVersion> fresh = months(series)
                    .flatMap(month -> next(kind, subject, month, series, upload, known, contents).stream())
                    .toList();
            if (!fresh.isEmpty()) {
                events.add(new SeriesRecorded(kind, subject, fresh));
            }
        });
        blobs.putAll(contents);
        events.forEach(event -> log.record("series", event.subject(), event));
        return events.stream().flatMap(event -> event.versions().stream()).toList();
    }

    public Series read(SeriesVersion version) {
        return Series.fromBytes(blobs.get(version.hash()));
    }

    public Series read(SeriesKind kind, String subject, YearMonth month) {
        return versions.latest(kind, subject, month).map(this::read).orElse(Series.EMPTY);
    }

    /** Those of the versions that are of the given kinds as one series, in which a later kind outranks an earlier. */
    public Series read(List<SeriesVersion> months, SeriesKind... kinds) {
        return fetch(ofKinds(months, kinds)).read(months, kinds);
    }

    /** The values of many versions, in one round trip. */
    public Fetched fetch(List<SeriesVersion> months) {
        return new Fetched(
                months.isEmpty()
                        ? Map.of()
                        : blobs.getAll(months.stream().map(SeriesVersion::hash).collect(Collectors.toSet())));
    }

    /** The meter values that count. */
    public Series meter(List<SeriesVersion> months) {
        return read(months, METERS);
    }

    private static List<SeriesVersion> ofKinds(List<SeriesVersion> months, SeriesKind... kinds) {
        return Arrays.stream(kinds)
                .flatMap(kind -> months.stream().filter(version -> version.kind() == kind))
                .toList();
    }

    private Optional<SeriesVersion> next(
            SeriesKind kind,
            String subject,
            YearMonth month,
            Series series,
            String upload,
            Map<String, SeriesVersion> known,
            List<Blobs.Packed> contents) {
        Span span = Span.ofMonth(month);
        Series given = series.slice(span);
        if (given.isEmpty()) {
            return Optional.empty();
        }
        Optional<SeriesVersion> previous = Optional.ofNullable(known.get(SeriesVersion.key(kind, subject, month)));
        Series before = previous.map(this::read).orElse(Series.EMPTY);
        Series after = before.overlaidWith(given);
        int changed = differences(before, after, span);
        if (changed == 0) {
            return Optional.empty();
        }
        Blobs.Packed content = new Blobs.Packed(after.toBytes());
        contents.add(content);
        int version = previous.map(SeriesVersion::version).orElse(0) + 1;
        return Optional.of(
                new SeriesVersion(kind, subject, month, version, content.hash(), after.count(), changed, upload));
    }

    /** The latest versions of the months that the series reach into, by their keys. */
    private Map<String, SeriesVersion> latest(Map<String, Series> bySubject) {
        NavigableSet<YearMonth> months =
                bySubject.values().stream().flatMap(SeriesStore::months).collect(Collectors.toCollection(TreeSet::new));
        return months.isEmpty()
                ? Map.of()
                : versions.latest(bySubject.keySet(), months.first(), months.last()).stream()
                        .collect(Collectors.toMap(SeriesVersion::key, version -> version));
    }

    private static int differences(Series before, Series after, Span span) {
        int count = 0;
        for (int index = span.start().index(); index < span.end().index(); index++) {
            count += before.billionths(index) == after.billionths(index) ? 0 : 1;
        }
        return count;
    }

    private static Stream<YearMonth> months(Series series) {
        if (series.isEmpty()) {
            return Stream.empty();
        }
        YearMonth last = series.span().end().plus(-1).month();
        return Stream.iterate(
                series.span().start().month(), month -> !month.isAfter(last), month -> month.plusMonths(1));
    }
}
