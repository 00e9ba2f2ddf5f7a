package stromvkg.availability.determination;

import io.swagger.v3.oas.annotations.Operation;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.chassis.bulk.WorkItems;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.web.Download;
import stromvkg.formats.document.CsvExport;
import stromvkg.formats.document.DataTable;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Finding;

@RestController
class MonthController {
    /**
     * Where a month stands.
     *
     * @param obstacles what keeps a month that has ended from being determined
     * @param work the groups of bids that are still to be determined, and the closing
     */
    record MonthState(
            YearMonth month,
            boolean ended,
            Months.@Nullable Sums sums,
            List<Finding> obstacles,
            WorkItems.Backlog work) {}

    private final Months months;
    private final MonthDetermination determination;

    MonthController(Months months, MonthDetermination determination) {
        this.months = months;
        this.determination = determination;
    }

    @Operation(summary = "The sums of all shortfalls and surpluses, by month")
    @GetMapping("/api/v1/public/availability-sums")
    List<Months.Sums> sums(@RequestParam(required = false) @Nullable DeliveryYear year) {
        return months.due().stream()
                .filter(row -> year == null || year.months().contains(row.month()))
                .map(Months.Row::sums)
                .filter(Objects::nonNull)
                .toList();
    }

    @Operation(summary = "The same as CSV")
    @GetMapping("/api/v1/public/availability-sums.csv")
    ResponseEntity<byte[]> sumsAsCsv(@RequestParam(required = false) @Nullable DeliveryYear year) {
        DataTable table = DataTable.of("month", "high_price_quarter_hours", "shortfall_rmw", "surplus_rmw", "version");
        sums(year)
                .forEach(sums -> table.row(
                        sums.month().toString(),
                        BigDecimal.valueOf(sums.highPriceQuarterHours()),
                        sums.shortfallRmw(),
                        sums.surplusRmw(),
                        BigDecimal.valueOf(sums.version())));
        return Download.of("availability-sums.csv", Download.CSV, CsvExport.plain(table));
    }

    @Operation(summary = "The months of a delivery year, and what keeps each from being determined")
    @GetMapping("/api/v1/backoffice/availability-months")
    List<MonthState> states(Caller caller, @RequestParam DeliveryYear year) {
        return year.months().stream().map(determination::state).toList();
    }

    @Operation(summary = "Have a month that has ended determined in the background, and its parked items tried again")
    @PostMapping("/api/v1/backoffice/availability-months/{month}/determination-requests")
    @ResponseStatus(HttpStatus.ACCEPTED)
    MonthState request(@PathVariable YearMonth month) {
        determination.request(month);
        return determination.state(month);
    }

    @Operation(summary = "Determine a month that has ended within this request; the service's other writes wait")
    @PostMapping("/api/v1/backoffice/availability-months/{month}/determination")
    Months.Sums determine(@PathVariable YearMonth month) {
        return determination.determineNow(month);
    }
}
