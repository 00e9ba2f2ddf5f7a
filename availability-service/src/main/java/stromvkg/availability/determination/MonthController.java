package stromvkg.availability.determination;

import io.swagger.v3.oas.annotations.Operation;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.availability.assessment.Inputs;
import stromvkg.availability.register.Participations;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.store.EventLog;
import stromvkg.chassis.time.MarketClock;
import stromvkg.chassis.web.Download;
import stromvkg.formats.document.CsvExport;
import stromvkg.formats.document.DataTable;
import stromvkg.rules.availability.Availability;
import stromvkg.rules.availability.BidGroup;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.Market;

@RestController
class MonthController {
    /**
     * @param obstacles what keeps a month that has ended from being determined
     */
    record MonthState(YearMonth month, boolean ended, Months.@Nullable Sums sums, List<Finding> obstacles) {}

    private final Market market;
    private final MarketClock clock;
    private final EventLog log;
    private final Participations participations;
    private final Inputs inputs;
    private final Months months;
    private final Renewal renewal;

    MonthController(
            Market market,
            MarketClock clock,
            EventLog log,
            Participations participations,
            Inputs inputs,
            Months months,
            Renewal renewal) {
        this.market = market;
        this.clock = clock;
        this.log = log;
        this.participations = participations;
        this.inputs = inputs;
        this.months = months;
        this.renewal = renewal;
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
        Availability rules = inputs.of(year).rules();
        List<BidGroup> groups = BidGroup.of(participations.in(year));
        return year.months().stream()
                .map(month -> new MonthState(
                        month,
                        hasEnded(month),
                        months.sums(month).orElse(null),
                        hasEnded(month) ? Determiner.obstacles(rules, groups, month) : List.of()))
                .toList();
    }

    @Operation(summary = "Determine a month that has ended now, before its tenth working day")
    @PostMapping("/api/v1/backoffice/availability-months/{month}/determination")
    Months.Sums determine(@PathVariable YearMonth month) {
        if (month.atDay(1).isBefore(market.firstDeliveryYear().firstDay()) || !hasEnded(month)) {
            throw Refusal.conflict(Finding.of("month-not-ended", month + " is no delivery month that has ended."));
        }
        if (months.sums(month).isEmpty()) {
            DeliveryYear year = DeliveryYear.containing(month);
            List<Finding> obstacles =
                    Determiner.obstacles(inputs.of(year).rules(), BidGroup.of(participations.in(year)), month);
            if (!obstacles.isEmpty()) {
                throw new Refusal(Refusal.Kind.CONFLICT, obstacles);
            }
            log.record("month", month, new MonthDue(month));
        }
        renewal.run();
        return months.sums(month).orElseThrow();
    }

    private boolean hasEnded(YearMonth month) {
        return clock.today().isAfter(month.atEndOfMonth());
    }
}
