package stromvkg.benchmarks;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import stromvkg.formats.cases.AuctionCase;
import stromvkg.formats.cases.CaseBid;
import stromvkg.formats.cases.CaseObligation;
import stromvkg.formats.cases.MarketCase;
import stromvkg.formats.cases.PlantSeries;
import stromvkg.launcher.play.SeriesCsv;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.Plant;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.prices.PricedDays;
import stromvkg.rules.prices.Quotes;

/**
 * A delivery year for a fleet: prices with some scarce evenings in every month, and a meter value for each plant and
 * quarter-hour, in whole kilowatts. The values are worked out when they are asked for.
 */
final class GeneratedYear implements PlantSeries {

    static final long BILLIONTHS_PER_KW = 1_000_000;

    private static final int SCARCE_DAYS_A_MONTH = 3;
    private static final int SCARCE_FROM_HOUR = 16;
    private static final int SCARCE_TO_HOUR = 20;
    private static final int QUARTER_HOURS_A_DAY = 96;

    private final long seed;
    private final DeliveryYear year;
    private final AuctionCase auctions;
    private final Map<PlantId, Plant> plants = new LinkedHashMap<>();
    private final Series prices;

    GeneratedYear(long seed, AuctionCase auctions, DeliveryYear year) {
        this.year = year;
        this.seed = seed;
        this.auctions = auctions;
        auctions.plants().forEach(plant -> plants.put(plant.id(), plant));
        prices = prices(new SplittableRandom(seed));
    }

    DeliveryYear year() {
        return year;
    }

    /** Every award is completed in time, and has the best window of its year found for the function test. */
    MarketCase market(PlantSeries meters) {
        Map<BidId, CaseObligation> obligations = new LinkedHashMap<>();
        for (CaseBid entry : auctions.bids()) {
            BidId bid = entry.bid().id();
            obligations.put(
                    bid,
                    new CaseObligation(
                            bid,
                            CaseObligation.Completion.IN_TIME,
                            null,
                            CaseObligation.TestChoice.BEST,
                            null,
                            List.of()));
        }
        return new MarketCase(
                auctions,
                obligations,
                List.of(),
                prices,
                quotes("32"),
                quotes("75"),
                meters,
                PlantSeries.NONE,
                PlantSeries.NONE,
                List.of());
    }

    List<QuarterHour> highPriceQuarterHours() {
        return PricedDays.of(Fleet.MARKET.rulebook(), year, prices, Quotes.of(quotes("32"), quotes("75")))
                .days()
                .stream()
                .flatMap(day -> day.highPrice().stream())
                .toList();
    }

    /** The plants' values in the plain CSV form, a column each. */
    byte[] csv(List<Plant> columns, Span span) {
        Map<String, Series> byHeader = new LinkedHashMap<>();
        columns.forEach(plant -> byHeader.put(plant.id() + " [MW]", output(plant, span)));
        return SeriesCsv.of(byHeader);
    }

    @Override
    public Set<PlantId> plants() {
        return plants.keySet();
    }

    @Override
    public Optional<Series> of(PlantId plant) {
        return Optional.ofNullable(plants.get(plant)).map(known -> output(known, year.span()));
    }

    /** A plant stands still on one day in twelve. Otherwise its output scatters, and never exceeds its capacity. */
    Series output(Plant plant, Span span) {
        long installedKw = plant.installedMw().movePointRight(3).longValueExact();
        long spreadKw = installedKw / 8;
        long leastKw = plant.technology().isWeatherDependent() ? 0 : installedKw - spreadKw;
        long plantSeed = new SplittableRandom(seed + plant.id().value().hashCode()).nextLong();
        long[] values = new long[span.size()];
        for (int offset = 0; offset < values.length; offset++) {
            int index = span.start().index() + offset;
            boolean still = draw(plantSeed - index / QUARTER_HOURS_A_DAY, 12) == 0;
            values[offset] = still ? 0 : (leastKw + draw(plantSeed + index, spreadKw)) * BILLIONTHS_PER_KW;
        }
        return Series.ofBillionths(span.start(), values);
    }

    /** A number from 0 up to the bound, which depends on the key alone. */
    private static long draw(long key, long bound) {
        return ((new SplittableRandom(key).nextLong() >>> 32) * bound) >>> 32;
    }

    private Series prices(SplittableRandom random) {
        Set<LocalDate> scarceDays = new HashSet<>();
        for (YearMonth month : year.months()) {
            random.ints(1, month.lengthOfMonth() + 1)
                    .distinct()
                    .limit(SCARCE_DAYS_A_MONTH)
                    .mapToObj(month::atDay)
                    .forEach(scarceDays::add);
        }
        Series.Builder prices = Series.builder();
        for (QuarterHour quarterHour : year.span()) {
            int hour = quarterHour.start().atZone(MarketTime.ZONE).getHour();
            boolean scarce =
                    scarceDays.contains(quarterHour.day()) && hour >= SCARCE_FROM_HOUR && hour < SCARCE_TO_HOUR;
            prices.put(
                    quarterHour,
                    BigDecimal.valueOf(scarce ? random.nextInt(35_000, 70_000) : random.nextInt(2_000, 15_000), 2));
        }
        return prices.build();
    }

    private NavigableMap<LocalDate, BigDecimal> quotes(String price) {
        NavigableMap<LocalDate, BigDecimal> quotes = new TreeMap<>();
        year.firstDay()
                .minusDays(7)
                .datesUntil(year.lastDay().plusDays(1))
                .forEach(day -> quotes.put(day, new BigDecimal(price)));
        return quotes;
    }
}
