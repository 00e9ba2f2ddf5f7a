package stromvkg.availability.meter;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import stromvkg.availability.register.Plants;
import stromvkg.availability.register.Plants.Known;
import stromvkg.availability.series.MonthSources;
import stromvkg.availability.series.Revision;
import stromvkg.availability.series.SeriesKind;
import stromvkg.availability.series.SeriesStore;
import stromvkg.availability.series.Submission;
import stromvkg.availability.series.Upload;
import stromvkg.availability.series.UploadLife;
import stromvkg.chassis.security.Caller;
import stromvkg.formats.series.Merge;
import stromvkg.formats.series.Reading;
import stromvkg.formats.series.SeriesFile;
import stromvkg.formats.text.InputFile;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Message;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.UploadStatus;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.PlantId;

/** Finds the plant of each series in a file, checks the values, and stores all or nothing. */
@Component
class PlantSeriesIntake {
    private final Plants plants;
    private final Plausibility plausibility;
    private final SeriesStore store;
    private final UploadLife life;
    private final PlantSeriesEffects effects;

    PlantSeriesIntake(
            Plants plants, Plausibility plausibility, SeriesStore store, UploadLife life, PlantSeriesEffects effects) {
        this.plants = plants;
        this.plausibility = plausibility;
        this.store = store;
        this.life = life;
        this.effects = effects;
    }

    /** With a plant, the file's one series is that plant's. */
    Upload take(
            Caller caller, SeriesKind kind, InputFile file, SeriesFile read, @Nullable PlantId plant, boolean preview) {
        SeriesOwners owners = new SeriesOwners(plants, caller, read);
        Map<Known, List<Reading>> found = owners.find(plant);
        Refusal.ifAny(found.entrySet().stream()
                .flatMap(each -> plausibility.defects(kind, each.getKey().plant(), each.getValue()).stream())
                .toList());
        Map<String, List<Reading>> bySubject = new TreeMap<>();
        found.forEach((owner, readings) -> bySubject.put(
                owner.plant().id().value(), kind == SeriesKind.GRID_FEE ? fee(readings, file) : readings));
        List<MonthSources> months = store.foresee(kind, bySubject);

        Map<String, Long> largestSums = new HashMap<>();
        months.forEach(month -> largestSums.merge(month.subject(), largestChanged(month.own()), Math::max));
        List<Finding> warnings = new ArrayList<>(owners.warnings);
        List<Finding> doubts = new ArrayList<>(owners.doubts);
        found.forEach((owner, readings) -> {
            long largest = Math.max(
                    Plausibility.largest(readings),
                    largestSums.getOrDefault(owner.plant().id().value(), 0L));
            warnings.addAll(plausibility.warnings(kind, owner.plant(), largest, readings));
            plausibility.doubt(kind, owner.plant(), largest).ifPresent(doubts::add);
        });
        ControlZone zone = caller.zone() == null ? onlyZone(found.keySet()) : caller.zone();
        if (zone == null && !doubts.isEmpty()) {
            doubts.add(Finding.of(Message.of("uploads.several-zones")));
            Refusal.ifAny(doubts);
        }
        warnings.addAll(absentLocations(found.keySet(), months));
        return life.receiveAndCount(
                new Submission(
                        kind.code(),
                        file,
                        caller.organisation(),
                        zone,
                        bySubject.keySet().stream().map(PlantId::new).toList(),
                        List.of(read.report()),
                        warnings,
                        doubts),
                upload -> effects.outcome(
                        upload,
                        months,
                        store.keep(months, upload.id(), upload.status() == UploadStatus.ACCEPTED),
                        preview || !doubts.isEmpty()));
    }

    /** A fee has no direction or location, whatever its header says, and is never added to another. */
    private static List<Reading> fee(List<Reading> readings, InputFile file) {
        List<Reading> plain =
                readings.stream().map(reading -> Reading.of(reading.series())).toList();
        return List.of(Reading.of(Merge.agreed(plain, file.name()).series()));
    }

    /** Values that were there before have had their review. */
    private static long largestChanged(Revision revision) {
        long largest = 0;
        int end = revision.after().span().end().index();
        for (int index = revision.after().span().start().index(); index < end; index++) {
            long value = revision.after().billionths(index);
            if (value != Series.MISSING && value != revision.before().billionths(index)) {
                largest = Math.max(largest, Math.abs(value));
            }
        }
        return largest;
    }

    /** Registered locations without a value in a month in which others of their sort have some. */
    private static List<Finding> absentLocations(Set<Known> owners, List<MonthSources> months) {
        Map<String, List<String>> registered = owners.stream()
                .collect(Collectors.toMap(owner -> owner.plant().id().value(), Known::locations));
        List<Finding> warnings = new ArrayList<>();
        for (MonthSources month : months) {
            Set<String> given = month.locations().collect(Collectors.toSet());
            Set<Reading.Level> levels = given.stream().map(Reading.Level::of).collect(Collectors.toSet());
            registered.getOrDefault(month.subject(), List.of()).stream()
                    .filter(location -> !given.contains(location) && levels.contains(Reading.Level.of(location)))
                    .forEach(location -> warnings.add(Finding.of(
                            Message.of("uploads.absent-location", location, month.subject(), month.month()))));
        }
        return warnings;
    }

    private static @Nullable ControlZone onlyZone(Set<Known> owners) {
        List<ControlZone> zones = owners.stream()
                .map(owner -> owner.plant().controlZone())
                .distinct()
                .toList();
        return zones.size() == 1 ? zones.get(0) : null;
    }
}
