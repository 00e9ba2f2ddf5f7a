package stromvkg.availability.price;

import io.swagger.v3.oas.annotations.Operation;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.availability.meter.FileOptions;
import stromvkg.availability.series.Upload;
import stromvkg.availability.series.Uploads;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.time.MarketClock;
import stromvkg.chassis.web.BodyLimit;
import stromvkg.chassis.web.Previewable;
import stromvkg.formats.series.SeriesOptions;

@RestController
class PriceController {
    /** The file's name for messages, and what settles the questions that it leaves open. */
    record Options(
            @Nullable String name,
            @Nullable String column,
            @Nullable String unit,
            @Nullable String stamp) {
        SeriesOptions forReader() {
            return new FileOptions(name, null, column, unit, stamp, false).forReader();
        }
    }

    private final MarketClock clock;
    private final PriceIntake intake;
    private final CycleStatus status;

    PriceController(MarketClock clock, PriceIntake intake, CycleStatus status) {
        this.clock = clock;
        this.intake = intake;
        this.status = status;
    }

    @Operation(summary = "Upload gas or CO2 quotes")
    @Previewable
    @PostMapping("/api/v1/backoffice/quotes/{commodity}")
    Upload quotes(
            Caller caller,
            @PathVariable QuotesRecorded.Commodity commodity,
            @ParameterObject Options options,
            @RequestBody byte[] file) {
        return intake.quotes(commodity, Uploads.file(options.name(), file), options.forReader(), caller.ownZone());
    }

    @Operation(summary = "Upload day-ahead prices")
    @Previewable
    @BodyLimit(megabytes = 64)
    @PostMapping("/api/v1/backoffice/day-ahead-prices")
    Upload dayAhead(Caller caller, @ParameterObject Options options, @RequestBody byte[] file) {
        return intake.dayAhead(Uploads.file(options.name(), file), options.forReader(), caller.ownZone());
    }

    @Operation(summary = "Upload the intraday index of the approved method")
    @Previewable
    @BodyLimit(megabytes = 64)
    @PostMapping("/api/v1/backoffice/intraday-index")
    Upload intradayIndex(Caller caller, @ParameterObject Options options, @RequestBody byte[] file) {
        return intake.intradayIndex(Uploads.file(options.name(), file), options.forReader(), caller.ownZone());
    }

    @Operation(summary = "The state of each day's publications")
    @GetMapping("/api/v1/backoffice/daily-cycle")
    List<CycleStatus.CycleDay> cycle(
            @RequestParam(required = false) @Nullable LocalDate from,
            @RequestParam(required = false) @Nullable LocalDate to) {
        DayRange range = DayRange.of(from, to, clock.today());
        return status.between(range.first(), range.last());
    }
}
