package stromvkg.availability.series;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;
import stromvkg.chassis.store.Blobs;
import stromvkg.chassis.store.EventLog;
import stromvkg.chassis.store.Writes;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Sha256;
import stromvkg.rules.common.Span;

/** Lays uploaded values over those already there, and reads them back. A value is replaced, never removed. */
@Component
public class SeriesStore {
    /** The subject of a series that belongs to no plant. No plant's id holds a slash. */
    public static final String MARKET = "DE-LU/market";

    /** Uploads lock buckets of subjects, since PostgreSQL holds only some thousand locks at a time. */
    private static final int LOCK_BUCKETS = 128;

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
        // Locks and blobs are taken in one order, so that two uploads cannot wait for each other.
        bySubject.keySet().stream()
                .map(subject -> Math.floorMod(subject.hashCode(), LOCK_BUCKETS))
                .distinct()
                .sorted()
                .forEach(bucket -> writes.lock("series/" + bucket));
        Map<String, byte[]> contents = new TreeMap<>();
        List<SeriesRecorded> events = new ArrayList<>();
        bySubject.forEach((subject, series) -> {
            List<SeriesVersion> fresh = months(series)
                    .flatMap(month -> next(kind, subject, month, series, upload, contents).stream())
                    .toList();
            if (!fresh.isEmpty()) {
                events.add(new SeriesRecorded(kind, subject, fresh));
            }
        });
        contents.values().forEach(blobs::put);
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
        Series.Builder all = Series.builder();
        for (SeriesKind kind : kinds) {
            months.stream().filter(version -> version.kind() == kind).forEach(version -> all.putAll(read(version)));
        }
        return all.build();
    }

    /** The meter values that count. */
    public Series meter(List<SeriesVersion> months) {
        return read(months, SeriesKind.METER, SeriesKind.GRID_OPERATOR_METER);
    }

    private Optional<SeriesVersion> next(
            SeriesKind kind,
            String subject,
            YearMonth month,
            Series series,
            String upload,
            Map<String, byte[]> contents) {
        Span span = Span.ofMonth(month);
        Series given = series.slice(span);
        if (given.isEmpty()) {
            return Optional.empty();
        }
        Optional<SeriesVersion> previous = versions.latest(kind, subject, month);
        Series before = previous.map(this::read).orElse(Series.EMPTY);
        Series after = before.overlaidWith(given);
        int changed = (int) IntStream.range(span.start().index(), span.end().index())
                .filter(index -> before.billionths(index) != after.billionths(index))
                .count();
        if (changed == 0) {
            return Optional.empty();
        }
        byte[] content = after.toBytes();
        String hash = Sha256.of(content);
        contents.put(hash, content);
        int version = previous.map(SeriesVersion::version).orElse(0) + 1;
        return Optional.of(new SeriesVersion(kind, subject, month, version, hash, after.count(), changed, upload));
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
