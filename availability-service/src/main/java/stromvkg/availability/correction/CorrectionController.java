package stromvkg.availability.correction;

import io.swagger.v3.oas.annotations.Operation;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.availability.Reasons;
import stromvkg.availability.register.Plants;
import stromvkg.availability.series.Upload;
import stromvkg.availability.series.Uploads;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.store.EventLog;
import stromvkg.chassis.view.Page;
import stromvkg.chassis.view.Paging;
import stromvkg.chassis.web.BodyLimit;
import stromvkg.chassis.web.Previewable;
import stromvkg.formats.cases.CorrectionTable;
import stromvkg.formats.text.InputFile;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Message;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.common.Span;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.Correction;
import stromvkg.rules.market.Plant;
import stromvkg.rules.market.PlantId;

@RestController
class CorrectionController {
    private static final BigDecimal LARGEST_MW = BigDecimal.valueOf(1_000_000);

    /** The end is exclusive. */
    record Report(PlantId plant, QuarterHour start, QuarterHour end, Correction.Kind kind, BigDecimal mw) {}

    record Reports(List<Report> corrections) {}

    record Withdrawal(String reason) {}

    record Measure(ControlZone zone, Correction.Kind kind, Span span) {}

    private final EventLog log;
    private final Plants plants;
    private final Corrections corrections;
    private final CorrectionUploads uploads;

    CorrectionController(EventLog log, Plants plants, Corrections corrections, CorrectionUploads uploads) {
        this.uploads = uploads;
        this.log = log;
        this.plants = plants;
        this.corrections = corrections;
    }

    @Operation(summary = "Report balancing energy, grid measures and black-start tests")
    @BodyLimit(megabytes = 16)
    @PostMapping("/api/v1/backoffice/corrections")
    @ResponseStatus(HttpStatus.CREATED)
    List<Corrections.Entry> report(Caller caller, @RequestBody Reports request) {
        List<Corrections.Reported> events = checked(caller, request);
        events.forEach(event -> log.record("correction", event.id(), event));
        return events.stream().map(event -> corrections.table.get(event.id())).toList();
    }

    private List<Corrections.Reported> checked(Caller caller, Reports request) {
        Map<PlantId, Plant> own = plants.byId(caller);
        List<Finding> defects = new ArrayList<>();
        List<Corrections.Reported> events = new ArrayList<>();
        for (int i = 0; i < request.corrections().size(); i++) {
            Report report = request.corrections().get(i);
            String place = "corrections[" + i + "].";
            Plant plant = own.get(report.plant());
            if (report.mw().signum() < 0 || report.mw().compareTo(LARGEST_MW) > 0) {
                defects.add(Finding.of(
                                "invalid-value",
                                "The power is from 0 to " + LARGEST_MW + " MW; the kind gives its sign.")
                        .at(place + "mw"));
            }
            if (plant == null) {
                defects.add(
                        Finding.of("unknown-plant", "There is no plant " + report.plant() + " in your control zone.")
                                .at(place + "plant"));
            }
            if (report.end().compareTo(report.start()) <= 0) {
                defects.add(Finding.of("end-before-start", "The end lies after the start.")
                        .at(place + "end"));
            } else if (plant != null) {
                Correction correction =
                        new Correction(plant.id(), new Span(report.start(), report.end()), report.kind(), report.mw());
                if (corrections.isKnown(correction)) {
                    defects.add(Finding.of(
                                    "duplicate-correction",
                                    "This correction of plant " + plant.id() + " from "
                                            + report.start().local() + " was reported before, and would count twice.")
                            .at(place + "start"));
                }
                events.add(new Corrections.Reported(
                        UUID.randomUUID().toString(), correction, plant.bidder(), plant.controlZone()));
            }
        }
        Refusal.ifAny(defects);
        return events;
    }

    @Operation(summary = "Report them in a table with the columns plant, start, end, kind and mw")
    @BodyLimit(megabytes = 16)
    @PostMapping("/api/v1/backoffice/correction-tables")
    @ResponseStatus(HttpStatus.CREATED)
    List<Corrections.Entry> upload(
            Caller caller, @RequestParam(required = false) @Nullable String name, @RequestBody byte[] content) {
        return report(caller, reports(CorrectionTable.read(Uploads.file(name, content))));
    }

    @Operation(
            summary =
                    "Upload such a table as a file that is kept, waits for review if implausible, and can be taken back")
    @Previewable
    @BodyLimit(megabytes = 16)
    @PostMapping("/api/v1/backoffice/correction-uploads")
    Upload uploadAndKeep(
            Caller caller, @RequestParam(required = false) @Nullable String name, @RequestBody byte[] content) {
        InputFile file = Uploads.file(name, content);
        List<Correction> rows = CorrectionTable.read(file);
        Refusal.ifAny(rows.isEmpty() ? List.of(Finding.of(Message.of("uploads.no-corrections"))) : List.of());
        checked(caller, reports(rows));
        return uploads.receive(caller, file, rows);
    }

    private static Reports reports(List<Correction> rows) {
        return new Reports(rows.stream()
                .map(row ->
                        new Report(row.plant(), row.span().start(), row.span().end(), row.kind(), row.mw()))
                .toList());
    }

    @Operation(summary = "Withdraw a correction")
    @PostMapping("/api/v1/backoffice/corrections/{id}/withdrawal")
    Corrections.Entry withdraw(Caller caller, @PathVariable String id, @RequestBody Withdrawal request) {
        Corrections.Entry entry = corrections.table.get(id, row -> caller.maySee(row.bidder(), row.zone()));
        if (entry.withdrawnFor() != null) {
            throw Refusal.conflict(Finding.of("already-withdrawn", "The correction is already withdrawn."));
        }
        log.record(
                "correction",
                id,
                new Corrections.Withdrawn(id, entry.correction(), Reasons.required(request.reason())));
        return corrections.table.get(id);
    }

    @Operation(summary = "List corrections")
    @GetMapping({"/api/v1/corrections", "/api/v1/backoffice/corrections"})
    Page<Corrections.Entry> list(
            Caller caller, @RequestParam(required = false) @Nullable PlantId plant, Paging paging) {
        return corrections
                .table
                .all()
                .whereGiven("bidder", caller.organisation())
                .whereGiven("zone", caller.zone())
                .whereGiven("correction.plant", plant)
                .orderByDescending("correction.span.start")
                .page(paging, "correction.plant");
    }

    @Operation(summary = "The grid measures and black-start tests that count in a month, without their plants")
    @GetMapping("/api/v1/public/grid-measures/{month}")
    Page<Measure> measures(@PathVariable YearMonth month, Paging paging) {
        return corrections
                .inForce(Span.ofMonth(month))
                .whereSql(
                        "body->'correction'->>'kind' in (?, ?)",
                        Correction.Kind.GRID_MEASURE.code(),
                        Correction.Kind.BLACK_START_TEST.code())
                .orderBy("correction.span.start")
                .page(paging)
                .map(entry -> new Measure(
                        entry.zone(),
                        entry.correction().kind(),
                        entry.correction().span()));
    }
}
