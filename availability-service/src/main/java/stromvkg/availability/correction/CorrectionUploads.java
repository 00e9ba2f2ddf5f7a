package stromvkg.availability.correction;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;
import stromvkg.availability.meter.IndicatorPreview;
import stromvkg.availability.meter.Plausibility;
import stromvkg.availability.register.Plants;
import stromvkg.availability.series.Change;
import stromvkg.availability.series.Outcome;
import stromvkg.availability.series.SeriesKind;
import stromvkg.availability.series.Submission;
import stromvkg.availability.series.Upload;
import stromvkg.availability.series.UploadEffects;
import stromvkg.availability.series.UploadLife;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.store.Blobs;
import stromvkg.chassis.store.EventLog;
import stromvkg.formats.cases.CorrectionTable;
import stromvkg.formats.text.InputFile;
import stromvkg.rules.availability.PlantData;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Message;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.UploadStatus;
import stromvkg.rules.market.Correction;
import stromvkg.rules.market.Plant;
import stromvkg.rules.market.PlantId;

/** A table of corrections as an upload. Its rows are reported when it begins to count, and withdrawn when it ceases. */
@Component
class CorrectionUploads implements UploadEffects {
    private static final String CONTENT = "corrections";
    private static final int MAX_DOUBTS = 20;
    private static final int EXAMPLES = 5;

    private final EventLog log;
    private final Blobs blobs;
    private final Plants plants;
    private final Corrections corrections;
    private final Plausibility plausibility;
    private final IndicatorPreview indicators;
    private final UploadLife life;

    CorrectionUploads(
            EventLog log,
            Blobs blobs,
            Plants plants,
            Corrections corrections,
            Plausibility plausibility,
            IndicatorPreview indicators,
            UploadLife life) {
        this.log = log;
        this.blobs = blobs;
        this.plants = plants;
        this.corrections = corrections;
        this.plausibility = plausibility;
        this.indicators = indicators;
        this.life = life;
    }

    /** Takes in rows that have been checked to be new, and of the caller's zone. */
    Upload receive(Caller caller, InputFile file, List<Correction> rows) {
        Map<PlantId, Plant> own = plants.byId(caller);
        Set<List<Object>> seen = new HashSet<>();
        List<Finding> doubts = new ArrayList<>();
        for (Correction row : rows) {
            long mw = Series.toBillionths(row.mw());
            plausibility
                    .doubt(SeriesKind.METER, Objects.requireNonNull(own.get(row.plant())), mw)
                    .ifPresent(doubts::add);
            if (!seen.add(List.of(row.plant(), row.span(), row.kind(), mw))) {
                doubts.add(Finding.of(Message.of(
                        "uploads.repeated-correction", row.plant(), row.span().start())));
            }
        }
        return life.receiveAndCount(
                new Submission(
                        CONTENT,
                        file,
                        null,
                        caller.ownZone(),
                        rows.stream().map(Correction::plant).distinct().toList(),
                        List.of(),
                        List.of(),
                        doubts.stream().distinct().limit(MAX_DOUBTS).toList()),
                upload -> doubts.isEmpty() ? report(upload, rows) : outcome(upload, rows, true, List.of()));
    }

    @Override
    public boolean handles(String content) {
        return content.equals(CONTENT);
    }

    @Override
    public Outcome recount(Upload upload) {
        if (upload.status() == UploadStatus.ACCEPTED) {
            return report(upload, CorrectionTable.read(new InputFile(upload.fileName(), blobs.get(upload.hash()))));
        }
        List<Corrections.Entry> standing = corrections
                .table
                .where("withdrawnFor", null)
                .whereSql("starts_with(id, ?)", upload.id() + "-")
                .list();
        String reason = upload.decisions().get(upload.decisions().size() - 1).reason();
        standing.forEach(entry -> log.record(
                "correction", entry.id(), new Corrections.Withdrawn(entry.id(), entry.correction(), reason)));
        return outcome(
                upload, standing.stream().map(Corrections.Entry::correction).toList(), false, List.of());
    }

    /** While a file waited, another may have brought some of its rows. */
    private Outcome report(Upload upload, List<Correction> rows) {
        Map<PlantId, Plant> own = plants.byId(Caller.tso(upload.id(), Objects.requireNonNull(upload.zone())));
        List<Correction> fresh = rows.stream()
                .filter(row -> own.containsKey(row.plant()) && !corrections.isKnown(row))
                .toList();
        IntStream.range(0, fresh.size()).forEach(row -> {
            String id = upload.id() + "-" + (row + 1);
            Plant plant = Objects.requireNonNull(own.get(fresh.get(row).plant()));
            log.record(
                    "correction",
                    id,
                    new Corrections.Reported(id, fresh.get(row), plant.bidder(), plant.controlZone()));
        });
        return outcome(
                upload,
                fresh,
                true,
                fresh.size() == rows.size()
                        ? List.of()
                        : List.of(Finding.of(Message.of("uploads.known-corrections", rows.size() - fresh.size()))));
    }

    /** A change counts rows here, not quarter-hours. */
    private Outcome outcome(Upload upload, List<Correction> rows, boolean added, List<Finding> warnings) {
        List<Change> changes = new ArrayList<>();
        rows.stream()
                .collect(Collectors.groupingBy(
                        row -> row.plant() + "/" + row.span().start().month(), TreeMap::new, Collectors.toList()))
                .values()
                .forEach(same -> changes.add(new Change(
                        same.get(0).plant().value(),
                        same.get(0).span().start().month(),
                        added ? same.size() : 0,
                        0,
                        added ? 0 : same.size(),
                        same.stream()
                                .limit(EXAMPLES)
                                .map(row -> example(row, added))
                                .toList())));
        Map<PlantId, List<Correction>> byPlant = rows.stream().collect(Collectors.groupingBy(Correction::plant));
        boolean stored = added && upload.status() == UploadStatus.ACCEPTED;
        Function<PlantId, UnaryOperator<PlantData>> without =
                plant -> data -> stored ? changed(data, byPlant.getOrDefault(plant, List.of()), List.of()) : data;
        Function<PlantId, UnaryOperator<PlantData>> with =
                plant -> data -> stored ? data : changed(data, List.of(), byPlant.getOrDefault(plant, List.of()));
        Set<YearMonth> months = rows.stream()
                .flatMap(row -> Stream.of(
                        row.span().start().month(), row.span().end().plus(-1).month()))
                .collect(Collectors.toSet());
        return new Outcome(
                rows.size(),
                warnings,
                changes,
                indicators.of(upload, byPlant.keySet(), months, added ? without : with, added ? with : without));
    }

    private static Change.Value example(Correction row, boolean added) {
        BigDecimal mw = row.mw();
        return new Change.Value(row.span().start(), added ? null : mw, added ? mw : null);
    }

    private static PlantData changed(PlantData data, List<Correction> less, List<Correction> more) {
        List<Correction> all = Stream.concat(
                        data.corrections().stream().filter(each -> !less.contains(each)), more.stream())
                .toList();
        return new PlantData(data.meter(), data.baseline(), all, data.outageMonths(), data.forceMajeure());
    }
}
