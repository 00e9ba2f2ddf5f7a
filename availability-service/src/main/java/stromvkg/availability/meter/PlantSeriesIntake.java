package stromvkg.availability.meter;

import java.math.BigDecimal;
import java.time.Clock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import stromvkg.availability.register.Plants;
import stromvkg.availability.series.SeriesKind;
import stromvkg.availability.series.SeriesStore;
import stromvkg.availability.series.SeriesVersion;
import stromvkg.availability.series.SeriesVersions;
import stromvkg.availability.series.Upload;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.store.EventLog;
import stromvkg.events.availability.GridFeesRecorded;
import stromvkg.formats.series.Channel;
import stromvkg.formats.series.SeriesFile;
import stromvkg.formats.text.InputFile;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Sha256;
import stromvkg.rules.common.Span;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.Plant;
import stromvkg.rules.market.PlantId;

/** Finds the plant of each series in a file, checks the values, and stores all or nothing. */
@Component
class PlantSeriesIntake {
    /** In MW or €/MWh. Nothing real is larger, and sums of such values cannot overflow. */
    private static final long LARGEST_VALUE = Series.toBillionths(BigDecimal.valueOf(1_000_000));

    /** A plant's own meter may read somewhat above its installed capacity; a wrong unit reads far above it. */
    private static final int PLAUSIBLE_MULTIPLE = 2;

    private final Market market;
    private final Clock clock;
    private final EventLog log;
    private final Plants plants;
    private final SeriesStore store;
    private final SeriesVersions versions;

    PlantSeriesIntake(
            Market market, Clock clock, EventLog log, Plants plants, SeriesStore store, SeriesVersions versions) {
        this.market = market;
        this.clock = clock;
        this.log = log;
        this.plants = plants;
        this.store = store;
        this.versions = versions;
    }

    /** With a plant, the file's one series is that plant's. */
    Upload take(Caller caller, SeriesKind kind, InputFile file, SeriesFile read, @Nullable PlantId plant) {
        List<Finding> warnings = new ArrayList<>();
        Map<Plant, Series> found = plant == null
                ? byName(caller, read, warnings)
                : Map.of(plants.get(caller, plant), read.only().series());
        Refusal.ifAny(found.entrySet().stream()
                .flatMap(each -> defects(kind, each.getKey(), each.getValue(), warnings).stream())
                .toList());

        String id = UUID.randomUUID().toString();
        Map<String, Series> bySubject = new TreeMap<>();
        found.forEach((owner, series) -> bySubject.put(owner.id().value(), series));
        List<SeriesVersion> stored = store.record(kind, bySubject, id);
        for (SeriesVersion version : stored) {
            if (kind == SeriesKind.GRID_FEE) {
                log.record(
                        "series",
                        version.subject(),
                        new GridFeesRecorded(
                                new PlantId(version.subject()),
                                version.month(),
                                version.version(),
                                store.read(version)));
            } else if (kind == SeriesKind.METER
                    && versions.latest(SeriesKind.GRID_OPERATOR_METER, version.subject(), version.month())
                            .isPresent()) {
                warnings.add(Finding.of(
                                "outranked",
                                "The grid operator has delivered values of plant " + version.subject() + " for "
                                        + version.month() + ". Where it has one, that value counts.")
                        .withRemedy("Dispute the month if they are wrong."));
            }
        }
        Upload upload = new Upload(
                id,
                kind.code(),
                file.name(),
                Sha256.of(file.bytes()),
                caller.organisation(),
                caller.zone() == null ? onlyZone(found.keySet()) : caller.zone(),
                clock.instant(),
                stored.stream().mapToInt(SeriesVersion::changed).sum(),
                bySubject.keySet().stream().map(PlantId::new).toList(),
                List.of(read.report()),
                warnings);
        log.record("upload", id, upload);
        return upload;
    }

    private Map<Plant, Series> byName(Caller caller, SeriesFile read, List<Finding> warnings) {
        Map<String, Set<Plant>> named = new HashMap<>();
        for (Plants.Known known : plants.visibleTo(caller)) {
            known.identifiers()
                    .forEach(name ->
                            named.computeIfAbsent(name, key -> new HashSet<>()).add(known.plant()));
        }
        Map<Plant, Series> found = new LinkedHashMap<>();
        List<Finding> defects = new ArrayList<>();
        for (Channel channel : read.channels()) {
            Set<Plant> candidates = named.getOrDefault(channel.name(), Set.of());
            if (candidates.isEmpty()) {
                warnings.add(Finding.of(
                        "unknown-plant",
                        "The series \"" + channel.name() + "\" is none of your plants', and was skipped."));
            } else if (candidates.size() > 1 || found.put(candidates.iterator().next(), channel.series()) != null) {
                defects.add(Finding.of(
                                "ambiguous-series",
                                "The series \"" + channel.name() + "\" does not belong to one plant alone.")
                        .withRemedy("Upload it with the parameters plant and column."));
            }
        }
        if (found.isEmpty() && defects.isEmpty()) {
            defects.add(Finding.of(
                            "unknown-plant",
                            "No series in the file is named by the id, market location or metering location of one of your plants. It has "
                                    + read.channels().stream()
                                            .limit(10)
                                            .map(channel -> "\"" + channel.name() + "\"")
                                            .collect(Collectors.joining(", "))
                                    + ".")
                    .withRemedy("Name the plant with the parameter plant."));
        }
        Refusal.ifAny(defects);
        return found;
    }

    private List<Finding> defects(SeriesKind kind, Plant plant, Series series, List<Finding> warnings) {
        List<Finding> defects = new ArrayList<>();
        Span span = series.span();
        long largest = series.largestMagnitude();
        String reaches =
                "The series of plant " + plant.id() + " reaches " + Decimals.plain(Series.fromBillionths(largest));
        if (largest > LARGEST_VALUE) {
            defects.add(Finding.of("implausible-value", reaches + ".").withRemedy("Check the unit."));
        } else if (kind != SeriesKind.GRID_FEE
                && Series.fromBillionths(largest)
                                .compareTo(plant.installedMw().multiply(BigDecimal.valueOf(PLAUSIBLE_MULTIPLE)))
                        > 0) {
            warnings.add(Finding.of(
                            "above-installed-capacity",
                            reaches + " MW; installed are " + Decimals.plain(plant.installedMw()) + " MW.")
                    .withRemedy("Check the unit."));
        }
        boolean metered = kind == SeriesKind.METER || kind == SeriesKind.GRID_OPERATOR_METER;
        if (metered && !series.isEmpty() && span.end().start().isAfter(clock.instant())) {
            defects.add(Finding.of(
                            "future-values",
                            "The values of plant " + plant.id() + " reach to "
                                    + span.end().local() + ", which has not yet come.")
                    .under(market.part("availability").section("data")));
        }
        if (kind == SeriesKind.BASELINE && !plant.technology().hasBaseline()) {
            defects.add(Finding.of("no-baseline", "Plant " + plant.id() + " is neither a load nor a small-plant pool.")
                    .under(market.part("availability").section("baseline")));
        }
        return defects;
    }

    private static @Nullable ControlZone onlyZone(Set<Plant> owners) {
        List<ControlZone> zones =
                owners.stream().map(Plant::controlZone).distinct().toList();
        return zones.size() == 1 ? zones.get(0) : null;
    }
}
