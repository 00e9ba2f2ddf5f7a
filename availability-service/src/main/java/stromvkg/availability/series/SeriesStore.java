package stromvkg.availability.series;

import java.time.Clock;
import java.time.Instant;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;
import stromvkg.chassis.store.Blobs;
import stromvkg.chassis.store.EventLog;
import stromvkg.chassis.store.Writes;
import stromvkg.formats.series.Reading;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.UploadStatus;

/** Keeps what uploads offer, stores each month's series as it follows from those that count, and reads it back. */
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

    private final Clock clock;
    private final Sources sources;
    private final SeriesVersions versions;
    private final Blobs blobs;
    private final EventLog log;
    private final Writes writes;

    SeriesStore(Clock clock, Sources sources, SeriesVersions versions, Blobs blobs, EventLog log, Writes writes) {
        this.clock = clock;
        this.sources = sources;
        this.versions = versions;
        this.blobs = blobs;
        this.log = log;
        this.writes = writes;
    }

    /** The months as they would be with these readings. No other write changes them until this one has ended. */
    public List<MonthSources> foresee(SeriesKind kind, Map<String, List<Reading>> bySubject) {
        // Locks are taken in one order, so that two uploads cannot wait for each other.
        writes.lock(bySubject.keySet().stream()
                .map(subject -> "series/" + Math.floorMod(subject.hashCode(), LOCK_BUCKETS))
                .distinct()
                .sorted()
                .toList());
        Map<Sources.Key, List<Reading>> offered = new HashMap<>();
        bySubject.forEach((subject, readings) -> readings.forEach(reading -> reading.byMonth()
                .forEach((month, part) -> offered.computeIfAbsent(
                                new Sources.Key(subject, month), key -> new ArrayList<>())
                        .add(part))));
        Map<Sources.Key, MonthSources> months = sources.of(kind, offered.keySet());
        Instant now = clock.instant();
        months.forEach((key, month) -> month.offer(Objects.requireNonNull(offered.get(key)), now));
        return List.copyOf(months.values());
    }

    /** Keeps the readings that were {@linkplain #foresee foreseen}; if they count, returns the new versions. */
    public List<SeriesVersion> keep(List<MonthSources> months, String upload, boolean counts) {
        Map<Series, Blobs.Packed> contents = new HashMap<>();
        Instant now = clock.instant();
        List<Offer> offers = months.stream()
                .map(month -> new Offer(
                        month.kind(),
                        month.subject(),
                        month.month(),
                        upload,
                        now,
                        month.offered().stream()
                                .map(reading -> new Offer.Part(
                                        reading.location(),
                                        reading.direction(),
                                        reading.sent(),
                                        pack(reading.series(), contents),
                                        reading.statuses()))
                                .toList()))
                .toList();
        log.record("upload", upload, new Offer.Made(offers));
        return store(counts ? months : List.of(), upload, UploadStatus.ACCEPTED, contents);
    }

    /** The months of which an upload of series says anything, by the uploads that count now. */
    public List<MonthSources> sources(Upload upload) {
        return List.copyOf(sources.of(Coded.parse(SeriesKind.class, upload.content()), sources.touchedBy(upload.id()))
                .values());
    }

    /** The meter values of a plant's month, with all that they were merged from. */
    public MonthSources meterSources(String plant, YearMonth month) {
        return sources.of(SeriesKind.METER, List.of(new Sources.Key(plant, month)))
                .values()
                .iterator()
                .next();
    }

    /** Gives a new version to each of the months that an upload, or a decision on it, has changed. */
    public List<SeriesVersion> store(List<MonthSources> months, Upload upload) {
        return store(months, upload.id(), upload.status(), new HashMap<>());
    }

    /** The same for all months of the upload. Returns those that have changed. */
    public List<Revision> recount(Upload upload) {
        List<MonthSources> months = sources(upload);
        store(months, upload);
        return months.stream()
                .map(MonthSources::own)
                .filter(revision -> !revision.before().equals(revision.after()))
                .toList();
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

    private List<SeriesVersion> store(
            List<MonthSources> months, String upload, UploadStatus cause, Map<Series, Blobs.Packed> contents) {
        Map<List<Object>, List<SeriesVersion>> fresh = new LinkedHashMap<>();
        for (MonthSources month : months) {
            for (SeriesKind kind : month.kind().withRivals()) {
                Revision revision = month.revision(kind);
                if (!revision.before().equals(revision.after())) {
                    fresh.computeIfAbsent(List.of(kind, month.subject()), key -> new ArrayList<>())
                            .add(new SeriesVersion(
                                    kind,
                                    month.subject(),
                                    month.month(),
                                    month.version(kind)
                                                    .map(SeriesVersion::version)
                                                    .orElse(0)
                                            + 1,
                                    pack(revision.after(), contents),
                                    revision.after().count(),
                                    revision.change().count(),
                                    upload,
                                    cause));
                }
            }
        }
        blobs.putAll(contents.values());
        for (List<SeriesVersion> ofSeries : fresh.values()) {
            SeriesVersion first = ofSeries.get(0);
            log.record("series", first.subject(), new SeriesRecorded(first.kind(), first.subject(), ofSeries));
        }
        return fresh.values().stream().flatMap(List::stream).toList();
    }

    private static String pack(Series series, Map<Series, Blobs.Packed> contents) {
        return contents.computeIfAbsent(series, key -> new Blobs.Packed(series.toBytes()))
                .hash();
    }
}
