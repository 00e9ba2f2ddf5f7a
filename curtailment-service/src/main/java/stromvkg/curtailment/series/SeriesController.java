package stromvkg.curtailment.series;

import io.swagger.v3.oas.annotations.Operation;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.security.Role;
import stromvkg.chassis.web.BodyLimit;
import stromvkg.curtailment.Api;
import stromvkg.curtailment.tender.Tenders;
import stromvkg.curtailment.unit.ReliefUnit;
import stromvkg.curtailment.unit.ReliefUnits;
import stromvkg.formats.series.ImportReport;
import stromvkg.formats.series.Imported;
import stromvkg.formats.series.PriceReader;
import stromvkg.formats.series.TariffReader;
import stromvkg.formats.text.Faults;
import stromvkg.formats.text.InputFile;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;
import stromvkg.rules.curtailment.ReliefRegion;
import stromvkg.rules.curtailment.ReliefUnitId;

@RestController
class SeriesController {
    /**
     * The query parameters of an upload, which settle what the file leaves open.
     *
     * @param name the file's name, for messages
     * @param subject the unit or region of a file with one series; otherwise each column is named after its own
     * @param unit of the values, such as kW
     */
    record UploadOptions(
            @Nullable String name,
            @Nullable String subject,
            @Nullable String column,
            @Nullable String unit,
            @Nullable String stamp,
            @Nullable Boolean consumptionPositive) {}

    /**
     * One power for a stretch of time.
     *
     * @param end exclusive
     */
    record Stretch(QuarterHour start, QuarterHour end, BigDecimal mw) {
        Series series() {
            if (end.compareTo(start) <= 0) {
                throw Api.invalid("end", "The end lies after the start.");
            }
            SeriesIntake.requireAtMostThreeYears(new Span(start, end));
            try {
                return Series.constant(new Span(start, end), mw);
            } catch (IllegalArgumentException e) {
                throw Api.invalid("mw", Faults.sentence(e));
            }
        }
    }

    /** @param changed how many values were new or different */
    record Receipt(int changed, List<ImportReport> reports, List<Finding> warnings) {}

    private static final int FILE_MEGABYTES = 32;
    private static final String FORM = "form";

    private final SeriesIntake intake;
    private final ReliefUnits units;

    SeriesController(SeriesIntake intake, ReliefUnits units) {
        this.intake = intake;
        this.units = units;
    }

    @Operation(summary = "Upload forecasts of curtailment by region, before the safety margin")
    @BodyLimit(megabytes = FILE_MEGABYTES)
    @PostMapping(Api.BACK_OFFICE + "/forecasts")
    Receipt forecasts(Caller caller, @ParameterObject UploadOptions options, @RequestBody byte[] content) {
        PowerFile file = PowerFile.read(options, content);
        List<ReliefRegion> own = ReliefRegion.tendered().stream()
                .filter(region -> region.zone() == caller.ownZone())
                .toList();
        return file.take(own, ReliefRegion::code, (region, series) -> intake.forecast(region, series, file.source()));
    }

    @Operation(summary = "Enter a region's forecast for a stretch of time")
    @PostMapping(Api.BACK_OFFICE + "/regions/{region}/forecast")
    Receipt forecast(Caller caller, @PathVariable ReliefRegion region, @RequestBody Stretch stretch) {
        return new Receipt(
                intake.forecast(Tenders.runBy(caller, region), stretch.series(), FORM), List.of(), List.of());
    }

    @Operation(summary = "Upload the potentials of relief units")
    @BodyLimit(megabytes = FILE_MEGABYTES)
    @PostMapping(Api.OWN + "/potentials")
    Receipt potentials(Caller caller, @ParameterObject UploadOptions options, @RequestBody byte[] content) {
        PowerFile file = PowerFile.read(options, content);
        return file.take(
                registered(caller),
                unit -> unit.id().value(),
                (unit, series) -> intake.potential(unit, series, file.source()));
    }

    @Operation(summary = "Report a relief unit's potential for a stretch of time")
    @PostMapping(Api.OWN + "/units/{id}/potential")
    Receipt potential(Caller caller, @PathVariable ReliefUnitId id, @RequestBody Stretch stretch) {
        return new Receipt(intake.potential(units.get(caller, id), stretch.series(), FORM), List.of(), List.of());
    }

    @Operation(summary = "Upload meter data of relief units: a participant its own, a TSO the grid operator's")
    @BodyLimit(megabytes = FILE_MEGABYTES)
    @PostMapping({Api.OWN + "/meter-data", Api.BACK_OFFICE + "/meter-data"})
    Receipt meterData(Caller caller, @ParameterObject UploadOptions options, @RequestBody byte[] content) {
        PowerFile file = PowerFile.read(options, content);
        SeriesBook.Kind kind = caller.role() == Role.TSO ? SeriesBook.Kind.GRID_OPERATOR_METER : SeriesBook.Kind.METER;
        return file.take(
                registered(caller),
                unit -> unit.id().value(),
                ReliefUnit::locations,
                (unit, series) -> intake.meter(kind, unit, series, file.source()));
    }

    @Operation(summary = "Upload day-ahead prices that the capacity market has not published")
    @BodyLimit(megabytes = FILE_MEGABYTES)
    @PostMapping(Api.BACK_OFFICE + "/day-ahead-prices")
    Receipt dayAhead(@RequestParam(required = false) @Nullable String name, @RequestBody byte[] content) {
        return prices(SeriesBook.Kind.DAY_AHEAD, Api.file(name, content), PriceReader::read);
    }

    @Operation(summary = "Upload the intraday index ID-AEP, for the penalties")
    @BodyLimit(megabytes = FILE_MEGABYTES)
    @PostMapping(Api.BACK_OFFICE + "/id-aep")
    Receipt idAep(@RequestParam(required = false) @Nullable String name, @RequestBody byte[] content) {
        return prices(SeriesBook.Kind.ID_AEP, Api.file(name, content), TariffReader::idAep);
    }

    private Receipt prices(SeriesBook.Kind kind, InputFile file, Function<InputFile, Imported> reader) {
        Imported read = reader.apply(file);
        return new Receipt(
                intake.prices(kind, read.series(), PowerFile.sourceOf(file)), read.reports(), read.warnings());
    }

    private List<ReliefUnit> registered(Caller caller) {
        return units.visibleTo(caller).list().stream()
                .filter(unit -> unit.enrolment() != null)
                .toList();
    }
}
