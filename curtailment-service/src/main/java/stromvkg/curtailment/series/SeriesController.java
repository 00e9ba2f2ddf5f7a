package stromvkg.curtailment.series;

import io.swagger.v3.oas.annotations.Operation;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.api.curtailment.Receipt;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.security.Role;
import stromvkg.chassis.web.BodyLimit;
import stromvkg.chassis.web.Previewable;
import stromvkg.curtailment.Api;
import stromvkg.curtailment.tender.Tenders;
import stromvkg.curtailment.unit.ReliefUnit;
import stromvkg.curtailment.unit.ReliefUnits;
import stromvkg.formats.series.Imported;
import stromvkg.formats.series.PriceReader;
import stromvkg.formats.series.SeriesOptions;
import stromvkg.formats.series.TariffReader;
import stromvkg.formats.text.Faults;
import stromvkg.formats.text.InputFile;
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
            SeriesChecks.requireAtMostThreeYears(new Span(start, end));
            try {
                return Series.constant(new Span(start, end), mw);
            } catch (IllegalArgumentException e) {
                throw Api.invalid("mw", Faults.sentence(e));
            }
        }
    }

    private static final int FILE_MEGABYTES = 32;

    private final SeriesChecks checks;
    private final UploadLife uploads;
    private final ReliefUnits units;

    SeriesController(SeriesChecks checks, UploadLife uploads, ReliefUnits units) {
        this.checks = checks;
        this.uploads = uploads;
        this.units = units;
    }

    @Operation(summary = "Upload forecasts of curtailment by region, before the safety margin")
    @Previewable
    @BodyLimit(megabytes = FILE_MEGABYTES)
    @PostMapping(Api.BACK_OFFICE + "/forecasts")
    Receipt forecasts(Caller caller, @ParameterObject UploadOptions options, @RequestBody byte[] content) {
        PowerFile file = PowerFile.read(options, content);
        List<ReliefRegion> own = ReliefRegion.tendered().stream()
                .filter(region -> region.zone() == caller.ownZone())
                .toList();
        return uploads.receive(
                caller,
                file.deliver(
                        SeriesBook.Kind.FORECAST,
                        own,
                        ReliefRegion::code,
                        region -> Stream.empty(),
                        (region, channel) -> checks.forecast(region, channel.series())));
    }

    @Operation(summary = "Enter a region's forecast for a stretch of time")
    @PostMapping(Api.BACK_OFFICE + "/regions/{region}/forecast")
    Receipt forecast(Caller caller, @PathVariable ReliefRegion region, @RequestBody Stretch stretch) {
        return uploads.receive(
                caller,
                Delivery.typed(
                        SeriesBook.Kind.FORECAST, checks.forecast(Tenders.runBy(caller, region), stretch.series())));
    }

    @Operation(summary = "Upload the potentials of relief units")
    @Previewable
    @BodyLimit(megabytes = FILE_MEGABYTES)
    @PostMapping(Api.OWN + "/potentials")
    Receipt potentials(Caller caller, @ParameterObject UploadOptions options, @RequestBody byte[] content) {
        PowerFile file = PowerFile.read(options, content);
        return uploads.receive(
                caller,
                file.deliver(
                        SeriesBook.Kind.POTENTIAL,
                        registered(caller),
                        unit -> unit.id().value(),
                        unit -> Stream.empty(),
                        (unit, channel) -> checks.potential(unit, channel.series())));
    }

    @Operation(summary = "Report a relief unit's potential for a stretch of time")
    @PostMapping(Api.OWN + "/units/{id}/potential")
    Receipt potential(Caller caller, @PathVariable ReliefUnitId id, @RequestBody Stretch stretch) {
        return uploads.receive(
                caller,
                Delivery.typed(SeriesBook.Kind.POTENTIAL, checks.potential(units.get(caller, id), stretch.series())));
    }

    @Operation(summary = "Upload meter data of relief units: a participant its own, a TSO the grid operator's")
    @Previewable
    @BodyLimit(megabytes = FILE_MEGABYTES)
    @PostMapping({Api.OWN + "/meter-data", Api.BACK_OFFICE + "/meter-data"})
    Receipt meterData(Caller caller, @ParameterObject UploadOptions options, @RequestBody byte[] content) {
        PowerFile file = PowerFile.read(options, content);
        SeriesBook.Kind kind = caller.role() == Role.TSO ? SeriesBook.Kind.GRID_OPERATOR_METER : SeriesBook.Kind.METER;
        return uploads.receive(
                caller,
                file.deliver(
                        kind, registered(caller), unit -> unit.id().value(), ReliefUnit::locations, checks::meter));
    }

    @Operation(summary = "Upload day-ahead prices that the capacity market has not published")
    @Previewable
    @BodyLimit(megabytes = FILE_MEGABYTES)
    @PostMapping(Api.BACK_OFFICE + "/day-ahead-prices")
    Receipt dayAhead(
            Caller caller, @RequestParam(required = false) @Nullable String name, @RequestBody byte[] content) {
        InputFile file = Api.file(name, content);
        PriceReader.Apart read = PriceReader.readApart(List.of(file), SeriesOptions.NONE, quarterHour -> true);
        return uploads.receive(
                caller,
                new Delivery(
                        SeriesBook.Kind.DAY_AHEAD,
                        file,
                        List.of(checks.dayAhead(caller.ownZone(), read)),
                        read.all().reports(),
                        read.all().warnings()));
    }

    @Operation(summary = "Upload the intraday index ID-AEP, for the penalties")
    @Previewable
    @BodyLimit(megabytes = FILE_MEGABYTES)
    @PostMapping(Api.BACK_OFFICE + "/id-aep")
    Receipt idAep(Caller caller, @RequestParam(required = false) @Nullable String name, @RequestBody byte[] content) {
        InputFile file = Api.file(name, content);
        Imported read = TariffReader.idAep(file);
        return uploads.receive(
                caller,
                new Delivery(
                        SeriesBook.Kind.ID_AEP,
                        file,
                        List.of(checks.idAep(caller.ownZone(), read.series())),
                        read.reports(),
                        read.warnings()));
    }

    private List<ReliefUnit> registered(Caller caller) {
        return units.visibleTo(caller).list().stream()
                .filter(unit -> unit.enrolment() != null)
                .toList();
    }
}
