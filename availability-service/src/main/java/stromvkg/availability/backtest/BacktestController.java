package stromvkg.availability.backtest;

import io.swagger.v3.oas.annotations.Operation;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.availability.meter.FileOptions;
import stromvkg.availability.price.Prices;
import stromvkg.availability.series.Uploads;
import stromvkg.chassis.web.BodyLimit;
import stromvkg.chassis.web.Calculation;
import stromvkg.chassis.web.Download;
import stromvkg.formats.report.BacktestReport;
import stromvkg.formats.report.Report;
import stromvkg.formats.series.ImportReport;
import stromvkg.formats.series.MeterReader;
import stromvkg.formats.series.SeriesFile;
import stromvkg.rules.backtest.Backtest;
import stromvkg.rules.backtest.BacktestOffer;
import stromvkg.rules.backtest.BacktestResult;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.common.Series;
import stromvkg.rules.market.Market;

@RestController
class BacktestController {
    private static final Pattern HYPHEN = Pattern.compile("-(\\p{Lower})");

    private final Market market;
    private final Prices prices;

    /** A back-test with meter data, and what the reader made of the file. */
    record MeteredBacktest(BacktestResult result, ImportReport report) {}

    BacktestController(Market market, Prices prices) {
        this.market = market;
        this.prices = prices;
    }

    @Operation(summary = "The delivery years whose prices are complete, the latest first")
    @GetMapping("/api/v1/public/backtest-years")
    List<DeliveryYear> years() {
        return prices.completeYears();
    }

    @Operation(summary = "What an obligation would have earned and cost one plant in such a year")
    @GetMapping("/api/v1/public/backtest")
    BacktestResult backtest(@ParameterObject BacktestQuery query) {
        return run(query, null);
    }

    @Operation(summary = "The same as a workbook")
    @GetMapping("/api/v1/public/backtest.xlsx")
    ResponseEntity<byte[]> workbook(@ParameterObject BacktestQuery query) {
        return Download.of("backtest.xlsx", Download.XLSX, report(query).toXlsx());
    }

    @Operation(summary = "The same as a report with charts")
    @GetMapping("/api/v1/public/backtest.html")
    ResponseEntity<byte[]> page(@ParameterObject BacktestQuery query) {
        return Download.of(
                "backtest.html", MediaType.TEXT_HTML, report(query).toHtml().getBytes(StandardCharsets.UTF_8));
    }

    @Operation(summary = "A back-test with a plant's meter data, which is not stored")
    @Calculation
    @BodyLimit(megabytes = 32)
    @PostMapping("/api/v1/backtest")
    MeteredBacktest metered(
            @ParameterObject BacktestQuery query, @ParameterObject FileOptions options, @RequestBody byte[] content) {
        SeriesFile read = MeterReader.read(Uploads.file(options.name(), content), options.forReader());
        return new MeteredBacktest(run(query, read.only().series()), read.report());
    }

    private Report report(BacktestQuery query) {
        return BacktestReport.of(run(query, null), List.of());
    }

    private BacktestResult run(BacktestQuery query, @Nullable Series meter) {
        BacktestOffer offer = query.offer();
        DeliveryYear year = query.deliveryYear();
        if (!prices.completeYears().contains(year)) {
            throw Refusal.invalid(
                    Finding.of("incomplete-year", "The platform does not have all prices of " + year + ".")
                            .at("year")
                            .withRemedy("Choose one of /api/v1/public/backtest-years."));
        }
        try {
            return Backtest.of(
                    market.rulebook(), year, offer, prices.pricedDays(year.firstDay(), year.lastDay()), meter);
        } catch (Refusal refusal) {
            throw new Refusal(
                    refusal.kind(),
                    refusal.findings().stream()
                            .map(BacktestController::atParameter)
                            .toList());
        }
    }

    /** The rules call a field {@code nominal-mw}, and the API {@code nominalMw}. */
    private static Finding atParameter(Finding defect) {
        String place = defect.place();
        return place == null
                ? defect
                : defect.at(
                        HYPHEN.matcher(place).replaceAll(found -> found.group(1).toUpperCase(Locale.ROOT)));
    }
}
