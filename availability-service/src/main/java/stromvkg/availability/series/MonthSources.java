package stromvkg.availability.series;

import java.time.Instant;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stromvkg.formats.series.Merge;
import stromvkg.formats.series.Reading;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Series;

/**
 * All that counts for one subject's month, beside what is stored for it. The provider's and the grid operator's meter
 * values are taken together, since a direction that the operator has not sent comes from the provider.
 */
public final class MonthSources {
    private final SeriesKind kind;
    private final String subject;
    private final YearMonth month;
    private final Map<SeriesKind, List<Reading>> readings = new EnumMap<>(SeriesKind.class);
    private final Map<SeriesKind, Merge> merges = new EnumMap<>(SeriesKind.class);
    private final Map<SeriesKind, SeriesVersion> versions = new EnumMap<>(SeriesKind.class);
    private final Map<SeriesKind, Series> stored = new EnumMap<>(SeriesKind.class);
    private List<Reading> offered = List.of();
    private int arrivals;

    MonthSources(SeriesKind kind, String subject, YearMonth month) {
        this.kind = kind;
        this.subject = subject;
        this.month = month;
    }

    public String subject() {
        return subject;
    }

    public YearMonth month() {
        return month;
    }

    /** The month as the rules see it, as stored and as it follows from the sources. */
    public Revision counted() {
        Series before = Series.EMPTY;
        Series after = Series.EMPTY;
        for (SeriesKind each : kind.withRivals()) {
            Series own = merge(each).series();
            before = stored(each).isEmpty() ? before : before.overlaidWith(stored(each));
            after = own.isEmpty() ? after : after.overlaidWith(own);
        }
        return new Revision(kind, subject, month, before, after);
    }

    /** The same for the sender's own series, whether or not another outranks it. */
    public Revision own() {
        return revision(kind);
    }

    public Merge merge(SeriesKind of) {
        return merges.computeIfAbsent(
                of,
                ignored -> Merge.outranking(
                        readings(of), of == SeriesKind.GRID_OPERATOR_METER ? readings(SeriesKind.METER) : List.of()));
    }

    /** How many of the provider's values the grid operator's displace: of the file in hand, or else of the month. */
    public int outranked() {
        Series theirs = merge(SeriesKind.GRID_OPERATOR_METER).series();
        Series own = merge(SeriesKind.METER).series();
        return (int) theirs.span().stream()
                .filter(start -> theirs.has(start) && own.has(start))
                .filter(start -> theirs.billionths(start.index()) != own.billionths(start.index()))
                .filter(start -> offered.isEmpty()
                        || offered.stream().anyMatch(reading -> reading.series().has(start)))
                .count();
    }

    /** Whose meter value counts in the quarter-hour. */
    public SeriesKind senderAt(QuarterHour start) {
        return merge(SeriesKind.GRID_OPERATOR_METER).series().has(start)
                ? SeriesKind.GRID_OPERATOR_METER
                : SeriesKind.METER;
    }

    /** How many values of the file in hand give way to a newer or a true one of the same sender. */
    public int superseded() {
        if (offered.isEmpty() || readings(kind).size() == offered.size()) {
            return 0;
        }
        List<Reading> all = new ArrayList<>(readings(kind));
        offered.stream()
                .collect(Collectors.groupingBy(reading -> List.of(reading.location(), reading.direction())))
                .values()
                .forEach(same -> all.add(new Reading(
                        same.get(0).location(),
                        same.get(0).direction(),
                        Instant.MAX,
                        Merge.of(same).series(),
                        Map.of())));
        return Change.between(
                        subject,
                        month,
                        Merge.of(readings(kind)).series(),
                        Merge.of(all).series())
                .replaced();
    }

    /** Whether the file in hand has metering locations whose energy the sender's market locations cover too. */
    public boolean offersCoveredLocations() {
        return offered.stream()
                .filter(reading -> Reading.Level.of(reading.location()) == Reading.Level.METERING_LOCATION)
                .anyMatch(reading -> readings(kind).stream()
                        .anyMatch(other -> Reading.Level.of(other.location()) == Reading.Level.MARKET_LOCATION
                                && other.span().intersection(reading.span()).size() > 0));
    }

    /** The locations of which the sender has values that count. */
    public Stream<String> locations() {
        return readings(kind).stream().map(Reading::location);
    }

    SeriesKind kind() {
        return kind;
    }

    List<Reading> offered() {
        return offered;
    }

    Optional<SeriesVersion> version(SeriesKind of) {
        return Optional.ofNullable(versions.get(of));
    }

    Revision revision(SeriesKind of) {
        return new Revision(of, subject, month, stored(of), merge(of).series());
    }

    void stored(SeriesVersion version, Series values) {
        versions.put(version.kind(), version);
        stored.put(version.kind(), values);
    }

    /** A table has the date of its upload. Of two uploads at one instant the later is the newer. */
    void add(SeriesKind of, List<Reading> more, Instant uploadedAt) {
        Instant date = uploadedAt.plusNanos(++arrivals);
        more.forEach(reading -> readings.computeIfAbsent(of, ignored -> new ArrayList<>())
                .add(reading.sent() == null ? reading.sentAt(date) : reading));
        merges.clear();
    }

    void offer(List<Reading> more, Instant now) {
        offered = more;
        add(kind, more, now);
    }

    private List<Reading> readings(SeriesKind of) {
        return readings.getOrDefault(of, List.of());
    }

    private Series stored(SeriesKind of) {
        return stored.getOrDefault(of, Series.EMPTY);
    }
}
