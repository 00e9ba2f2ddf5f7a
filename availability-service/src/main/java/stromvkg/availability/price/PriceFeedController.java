package stromvkg.availability.price;

import io.swagger.v3.oas.annotations.Operation;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.chassis.time.MarketClock;
import stromvkg.chassis.view.Page;
import stromvkg.chassis.view.Paging;
import stromvkg.chassis.web.Download;
import stromvkg.formats.document.CsvExport;
import stromvkg.formats.document.DataTable;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.prices.BasePrice;
import stromvkg.rules.prices.PriceDay;

/** § 66(4): the public feed. */
@RestController
class PriceFeedController {
    /**
     * @param version of the day's prices; 0 while only the activation price is out
     */
    record FeedDay(
            LocalDate day,
            int version,
            BigDecimal basePrice,
            BigDecimal activationPrice,
            List<FeedPrice> quarterHours) {}

    /**
     * @param exempt above the activation price, but no high-price quarter-hour under the intraday method
     */
    record FeedPrice(
            QuarterHour start, BigDecimal eurPerMwh, boolean highPrice, boolean exempt, boolean countsAsRest) {}

    private final MarketClock clock;
    private final Prices prices;
    private final PriceCorrections corrections;

    PriceFeedController(MarketClock clock, Prices prices, PriceCorrections corrections) {
        this.corrections = corrections;
        this.clock = clock;
        this.prices = prices;
    }

    @Operation(summary = "Activation prices, day-ahead prices and high-price quarter-hours by day")
    @GetMapping("/api/v1/public/prices")
    List<FeedDay> feed(
            @RequestParam(required = false) @Nullable LocalDate from,
            @RequestParam(required = false) @Nullable LocalDate to) {
        DayRange range = DayRange.of(from, to, clock.today());
        Map<LocalDate, Prices.Day> days = prices.days(range.first(), range.last());
        return prices.activations(range.first(), range.last()).values().stream()
                .map(activation -> {
                    BasePrice base = activation.latest().price();
                    Prices.Day day = days.get(base.day());
                    return new FeedDay(
                            base.day(),
                            day == null ? 0 : day.latest().version(),
                            base.eurPerMwh(),
                            base.activationPrice(),
                            day == null ? List.of() : quarterHours(day.latest().prices()));
                })
                .toList();
    }

    @Operation(summary = "The same as CSV, a row for each quarter-hour")
    @GetMapping("/api/v1/public/prices.csv")
    ResponseEntity<byte[]> csv(
            @RequestParam(required = false) @Nullable LocalDate from,
            @RequestParam(required = false) @Nullable LocalDate to) {
        DataTable table = DataTable.of(
                "start", "eur_per_mwh", "base_price", "activation_price", "high_price", "exempt", "version");
        for (FeedDay day : feed(from, to)) {
            for (FeedPrice price : day.quarterHours()) {
                table.row(
                        price.start().toString(),
                        price.eurPerMwh(),
                        day.basePrice(),
                        day.activationPrice(),
                        String.valueOf(price.highPrice()),
                        String.valueOf(price.exempt()),
                        String.valueOf(day.version()));
            }
        }
        return Download.of("prices.csv", Download.CSV, CsvExport.plain(table));
    }

    @Operation(summary = "A day's activation price with its derivation")
    @GetMapping("/api/v1/public/activation-prices/{day}")
    ActivationPricePublished activation(@PathVariable LocalDate day) {
        return prices.activations(day, day).values().stream()
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("activation price for", day))
                .latest();
    }

    @Operation(summary = "What has changed in days that were published, the latest first")
    @GetMapping("/api/v1/public/price-corrections")
    Page<PriceCorrection> corrections(
            @RequestParam(required = false) @Nullable LocalDate from,
            @RequestParam(required = false) @Nullable LocalDate to,
            Paging paging) {
        return corrections
                .between(from, to)
                .orderByDescending("at")
                .orderBy("day")
                .orderByDescending("number")
                .page(paging, "day");
    }

    @Operation(summary = "A correction with its old and new prices")
    @GetMapping("/api/v1/public/price-corrections/{id}")
    PriceCorrection correction(@PathVariable String id) {
        return corrections.get(id);
    }

    private static List<FeedPrice> quarterHours(PriceDay day) {
        List<FeedPrice> rows = new ArrayList<>();
        day.prices().forEach((start, price) -> {
            boolean high = day.highPrice().contains(start);
            boolean exempt = day.exempt().contains(start);
            rows.add(new FeedPrice(
                    start,
                    Decimals.round(price, 2),
                    high,
                    exempt,
                    !high && !exempt && !day.withoutRest().contains(start)));
        });
        return rows;
    }
}
