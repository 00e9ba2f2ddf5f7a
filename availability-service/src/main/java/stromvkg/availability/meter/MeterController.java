package stromvkg.availability.meter;

import io.swagger.v3.oas.annotations.Operation;
import jakarta.servlet.http.HttpServletRequest;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.availability.price.Prices;
import stromvkg.availability.register.Plants;
import stromvkg.availability.series.Change;
import stromvkg.availability.series.MonthSources;
import stromvkg.availability.series.SeriesKind;
import stromvkg.availability.series.SeriesStore;
import stromvkg.availability.series.SeriesVersion;
import stromvkg.availability.series.SeriesVersions;
import stromvkg.availability.series.Upload;
import stromvkg.availability.series.Uploads;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.security.Role;
import stromvkg.chassis.view.Page;
import stromvkg.chassis.view.Paging;
import stromvkg.chassis.web.BodyLimit;
import stromvkg.chassis.web.ConcurrentWrite;
import stromvkg.chassis.web.Download;
import stromvkg.chassis.web.Previewable;
import stromvkg.formats.document.CsvExport;
import stromvkg.formats.document.DataTable;
import stromvkg.formats.series.Channel;
import stromvkg.formats.series.MeterReader;
import stromvkg.formats.series.TariffReader;
import stromvkg.formats.text.InputFile;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.prices.PricedDays;

@RestController
class MeterController {
    /**
     * @param mw absent where no value has been delivered
     * @param status absent for a true value
     * @param source whose value it is
     */
    record MeterValue(
            QuarterHour start,
            @Nullable BigDecimal mw,
            boolean highPrice,
            Channel.@Nullable Status status,
            @Nullable SeriesKind source) {}

    private final HttpServletRequest request;
    private final Plants plants;
    private final Prices prices;
    private final PlantSeriesIntake intake;
    private final SeriesVersions versions;
    private final SeriesStore store;
    private final MissingData missing;

    MeterController(
            HttpServletRequest request,
            Plants plants,
            Prices prices,
            PlantSeriesIntake intake,
            SeriesVersions versions,
            SeriesStore store,
            MissingData missing) {
        this.request = request;
        this.plants = plants;
        this.prices = prices;
        this.intake = intake;
        this.versions = versions;
        this.store = store;
        this.missing = missing;
    }

    @Operation(summary = "Upload meter data: a provider its own, a TSO the grid operator's")
    @Previewable
    @ConcurrentWrite
    @BodyLimit(megabytes = BodyLimit.MAX_MEGABYTES)
    @PostMapping({"/api/v1/meter-data", "/api/v1/backoffice/meter-data"})
    Upload meterData(Caller caller, @ParameterObject FileOptions options, @RequestBody byte[] content) {
        return power(
                caller,
                caller.role() == Role.TSO ? SeriesKind.GRID_OPERATOR_METER : SeriesKind.METER,
                options,
                content);
    }

    @Operation(summary = "Upload baselines of loads and small-plant pools, in place of computed ones")
    @Previewable
    @ConcurrentWrite
    @BodyLimit(megabytes = BodyLimit.MAX_MEGABYTES)
    @PostMapping("/api/v1/backoffice/baselines")
    Upload baselines(Caller caller, @ParameterObject FileOptions options, @RequestBody byte[] content) {
        return power(caller, SeriesKind.BASELINE, options, content);
    }

    @Operation(summary = "Upload dynamic grid fees")
    @Previewable
    @ConcurrentWrite
    @BodyLimit(megabytes = BodyLimit.MAX_MEGABYTES)
    @PostMapping("/api/v1/backoffice/grid-fees")
    Upload gridFees(Caller caller, @ParameterObject FileOptions options, @RequestBody byte[] content) {
        InputFile file = Uploads.file(options.name(), content);
        return intake.take(
                caller,
                SeriesKind.GRID_FEE,
                file,
                TariffReader.read(file, options.forReader()),
                options.plant(),
                false);
    }

    @Operation(summary = "The plants for which data can be delivered")
    @GetMapping({"/api/v1/metered-plants", "/api/v1/backoffice/metered-plants"})
    Page<Plants.Known> plants(Caller caller, Paging paging) {
        String search = paging.search().toLowerCase(Locale.ROOT);
        return paging.of(plants.visibleTo(caller).stream()
                .filter(known -> (known.identifiers() + known.name() + " "
                                + known.plant().bidder())
                        .toLowerCase(Locale.ROOT)
                        .contains(search))
                .toList());
    }

    @Operation(summary = "The meter values that count for a plant in a month, with the high-price quarter-hours")
    @GetMapping({"/api/v1/meter-values/{plant}/{month}", "/api/v1/backoffice/meter-values/{plant}/{month}"})
    List<MeterValue> counted(Caller caller, @PathVariable PlantId plant, @PathVariable YearMonth month) {
        MonthSources sources = store.meterSources(plants.get(caller, plant).id().value(), month);
        Series meter = sources.counted().before();
        PricedDays priced = prices.pricedDays(month.atDay(1), month.atEndOfMonth());
        return Span.ofMonth(month).stream()
                .map(start -> new MeterValue(
                        start,
                        Change.shown(meter.billionths(start.index())),
                        priced.isHighPrice(start.index()),
                        sources.merge(sources.senderAt(start)).statusAt(start),
                        meter.has(start) ? sources.senderAt(start) : null))
                .toList();
    }

    @Operation(summary = "Every version of a plant's meter data, baselines and grid fees")
    @GetMapping({"/api/v1/series/{plant}", "/api/v1/backoffice/series/{plant}"})
    Page<SeriesVersion> versions(
            Caller caller,
            @PathVariable PlantId plant,
            @RequestParam(required = false) @Nullable YearMonth month,
            Paging paging) {
        return versions.history(plants.get(caller, plant).id().value())
                .whereGiven("month", month)
                .page(paging);
    }

    @Operation(summary = "One version of a month's values, as CSV")
    @GetMapping({
        "/api/v1/series/{plant}/{kind}/{month}/{version}",
        "/api/v1/backoffice/series/{plant}/{kind}/{month}/{version}"
    })
    ResponseEntity<byte[]> values(
            Caller caller,
            @PathVariable PlantId plant,
            @PathVariable SeriesKind kind,
            @PathVariable YearMonth month,
            @PathVariable int version) {
        DataTable table = DataTable.of("start", kind == SeriesKind.GRID_FEE ? "eur_per_mwh" : "mw");
        store.read(versions.get(kind, plants.get(caller, plant).id().value(), month, version))
                .forEach((start, value) -> table.row(start.toString(), new BigDecimal(Decimals.plain(value))));
        return Download.of(
                plant + "-" + kind.code() + "-" + month + "-v" + version + ".csv",
                Download.CSV,
                CsvExport.plain(table));
    }

    @Operation(summary = "The plants whose meter data for a month has gaps")
    @GetMapping({"/api/v1/missing-meter-data/{month}", "/api/v1/backoffice/missing-meter-data/{month}"})
    Page<MissingData.Gaps> missing(Caller caller, @PathVariable YearMonth month, Paging paging) {
        return paging.of(missing.in(month, caller, paging.search()));
    }

    @Operation(summary = "The gaps that still matter, in all months, by their deadline")
    @GetMapping({"/api/v1/missing-meter-data", "/api/v1/backoffice/missing-meter-data"})
    Page<MissingData.Gaps> queue(Caller caller, Paging paging) {
        return paging.of(missing.queue(caller, paging.search()));
    }

    private Upload power(Caller caller, SeriesKind kind, FileOptions options, byte[] content) {
        InputFile file = Uploads.file(options.name(), content);
        return intake.take(
                caller,
                kind,
                file,
                MeterReader.read(file, options.forReader()),
                options.plant(),
                request.getParameter(Previewable.PREVIEW) != null);
    }
}
