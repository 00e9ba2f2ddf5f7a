package stromvkg.availability.series;

import java.time.Instant;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;
import stromvkg.chassis.store.Blobs;
import stromvkg.formats.series.Reading;
import stromvkg.rules.common.Series;

/** Fetches {@link MonthSources}, with one query for each sort of row however many subjects there are. */
@Component
class Sources {
    /** A subject's month. */
    record Key(String subject, YearMonth month) implements Comparable<Key> {
        @Override
        public int compareTo(Key other) {
            return subject.equals(other.subject) ? month.compareTo(other.month) : subject.compareTo(other.subject);
        }
    }

    private final Offers offers;
    private final Uploads uploads;
    private final SeriesVersions versions;
    private final Blobs blobs;

    Sources(Offers offers, Uploads uploads, SeriesVersions versions, Blobs blobs) {
        this.offers = offers;
        this.uploads = uploads;
        this.versions = versions;
        this.blobs = blobs;
    }

    /** The months of which the upload says anything. */
    List<Key> touchedBy(String upload) {
        List<Offer> made = offers.of(upload);
        return made.isEmpty()
                ? versions.madeBy(upload).stream()
                        .map(version -> new Key(version.subject(), version.month()))
                        .toList()
                : made.stream()
                        .map(offer -> new Key(offer.subject(), offer.month()))
                        .toList();
    }

    SortedMap<Key, MonthSources> of(SeriesKind kind, Collection<Key> keys) {
        SortedMap<Key, MonthSources> found = new TreeMap<>();
        keys.forEach(key -> found.put(key, new MonthSources(kind, key.subject(), key.month())));
        if (found.isEmpty()) {
            return Collections.emptySortedMap();
        }
        Set<String> subjects = keys.stream().map(Key::subject).collect(Collectors.toSet());
        SortedSet<YearMonth> months = keys.stream().map(Key::month).collect(Collectors.toCollection(TreeSet::new));
        Function<SeriesVersion, Optional<MonthSources>> sourcesOf =
                version -> Optional.ofNullable(found.get(new Key(version.subject(), version.month())))
                        .filter(ignored -> kind.withRivals().contains(version.kind()));
        List<SeriesVersion> latest = versions.latest(subjects, months.first(), months.last()).stream()
                .filter(version -> sourcesOf.apply(version).isPresent())
                .toList();
        List<SeriesVersion> overlaid = latest.isEmpty()
                ? List.of()
                : versions.overlaid(subjects, months).stream()
                        .filter(version -> sourcesOf.apply(version).isPresent())
                        .toList();
        List<Offer> made = offers.of(subjects, months).stream()
                .filter(offer -> kind.withRivals().contains(offer.kind())
                        && found.containsKey(new Key(offer.subject(), offer.month())))
                .toList();
        Set<String> idle = uploads.notCounting(Stream.concat(
                        overlaid.stream().map(SeriesVersion::upload),
                        made.stream().map(Offer::upload))
                .collect(Collectors.toSet()));
        List<Offer> counting =
                made.stream().filter(offer -> !idle.contains(offer.upload())).toList();
        Function<String, Series> values = fetch(Stream.concat(
                Stream.concat(latest.stream(), overlaid.stream()).map(SeriesVersion::hash),
                counting.stream().flatMap(offer -> offer.parts().stream()).map(Offer.Part::hash)));

        latest.forEach(version -> sourcesOf.apply(version).orElseThrow().stored(version, values.apply(version.hash())));
        Map<String, Series> previous = new HashMap<>();
        for (SeriesVersion version : overlaid) {
            Series after = values.apply(version.hash());
            Series before = Objects.requireNonNullElse(previous.put(version.key(), after), Series.EMPTY);
            if (!idle.contains(version.upload())) {
                // The date of its message is unknown, so any later upload can correct it.
                sourcesOf
                        .apply(version)
                        .orElseThrow()
                        .add(version.kind(), List.of(Reading.of(difference(before, after))), Instant.EPOCH);
            }
        }
        for (Offer offer : counting) {
            List<Reading> readings = new ArrayList<>();
            offer.parts()
                    .forEach(part -> readings.add(new Reading(
                            part.location(),
                            part.direction(),
                            part.sent(),
                            values.apply(part.hash()),
                            part.statuses())));
            Objects.requireNonNull(found.get(new Key(offer.subject(), offer.month())))
                    .add(offer.kind(), readings, offer.at());
        }
        return found;
    }

    private Function<String, Series> fetch(Stream<String> hashes) {
        Set<String> wanted = hashes.collect(Collectors.toSet());
        Map<String, Series> values = new HashMap<>();
        if (!wanted.isEmpty()) {
            blobs.getAll(wanted).forEach((hash, bytes) -> values.put(hash, Series.fromBytes(bytes)));
        }
        return hash -> Objects.requireNonNull(values.get(hash));
    }

    /** The values that a version added or replaced. */
    private static Series difference(Series before, Series after) {
        int first = after.span().start().index();
        return Series.filled(after.span(), values -> {
            for (int i = 0; i < values.length; i++) {
                long value = after.billionths(first + i);
                values[i] = value == before.billionths(first + i) ? Series.MISSING : value;
            }
        });
    }
}
