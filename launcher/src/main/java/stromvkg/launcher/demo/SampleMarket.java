package stromvkg.launcher.demo;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.YearMonth;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import stromvkg.formats.cases.AuctionCase;
import stromvkg.formats.cases.CaseBid;
import stromvkg.formats.cases.CaseObligation;
import stromvkg.formats.cases.MarketCase;
import stromvkg.formats.cases.PlantSeries;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.Plant;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.rulebook.Rulebook;

/** A market generated from a seed: the {@link SampleFleet}, and a year of prices with some dark, windless evenings. */
public final class SampleMarket {
    public static final Market MARKET = Market.statutory(Rulebook.DEFAULT);

    private static final DeliveryYear YEAR = MARKET.firstDeliveryYear();

    /** Where the demo stands when it opens: three months are determined, and the last round takes bids. */
    public static final Instant TODAY =
            MarketTime.at(YEAR.firstDay().plusMonths(3).withDayOfMonth(10), LocalTime.of(9, 0));

    static final LocalDate LAST_SCARCE_DAY = MarketTime.dayOf(TODAY).minusDays(4);
    static final int DAYS_OF_EARLIER_QUOTES = 7;

    /** Its prequalification is still to be completed when the demo opens. */
    private static final BidId LATE = new BidId("KA1-Flex-1");

    private static final int[] PRICE_BY_HOUR = {
        70, 66, 63, 62, 65, 74, 95, 118, 122, 104, 88, 78, 72, 70, 76, 90, 112, 136, 142, 128, 108, 94, 84, 76
    };
    private static final int SCARCE_FROM_HOUR = 16;
    private static final int SCARCE_TO_HOUR = 19;

    private final DeliveryYear year;
    private final Random random;
    private final Set<LocalDate> scarceDays = new HashSet<>();

    SampleMarket(DeliveryYear year, long seed) {
        this.year = year;
        random = new Random(seed);
        for (YearMonth month : year.months()) {
            int days = year.months().indexOf(month) < 4 ? 4 : random.nextInt(2);
            random.ints(days, 1, month.lengthOfMonth() + 1)
                    .mapToObj(month::atDay)
                    .forEach(scarceDays::add);
        }
        scarceDays.addAll(List.of(LAST_SCARCE_DAY, MarketTime.dayOf(TODAY).plusDays(1)));
    }

    public static MarketCase generate(long seed) {
        return new SampleMarket(YEAR, seed).market();
    }

    private MarketCase market() {
        AuctionCase auctions = SampleFleet.of(MARKET, MarketTime.dayOf(TODAY).plusDays(20));
        Series prices = prices();
        Map<PlantId, Series> meters = new LinkedHashMap<>();
        auctions.plants().forEach(plant -> meters.put(plant.id(), output(plant, prices)));
        Map<BidId, CaseObligation> obligations = new LinkedHashMap<>();
        for (CaseBid entry : auctions.bids()) {
            BidId bid = entry.bid().id();
            obligations.put(
                    bid,
                    new CaseObligation(
                            bid,
                            bid.equals(LATE) ? CaseObligation.Completion.ON_DATE : CaseObligation.Completion.IN_TIME,
                            bid.equals(LATE) ? MarketTime.dayOf(TODAY).plusMonths(2) : null,
                            CaseObligation.TestChoice.BEST,
                            null,
                            List.of()));
        }
        return new MarketCase(
                auctions,
                obligations,
                List.of(),
                prices,
                gas(),
                co2(),
                PlantSeries.from(meters),
                PlantSeries.NONE,
                PlantSeries.NONE,
                List.of());
    }

    NavigableMap<LocalDate, BigDecimal> gas() {
        return quotes(3_200);
    }

    NavigableMap<LocalDate, BigDecimal> co2() {
        return quotes(7_500);
    }

    Series prices() {
        Series.Builder prices = Series.builder();
        for (LocalDate day :
                year.firstDay().datesUntil(year.lastDay().plusDays(1)).toList()) {
            int levelPercent = 70 + random.nextInt(50);
            for (QuarterHour quarterHour : Span.ofDay(day)) {
                int hour = quarterHour.start().atZone(MarketTime.ZONE).getHour();
                boolean scarce = scarceDays.contains(day) && hour >= SCARCE_FROM_HOUR && hour <= SCARCE_TO_HOUR;
                int cents = PRICE_BY_HOUR[hour] * levelPercent
                        + random.nextInt(800)
                        + (scarce ? 24_000 + random.nextInt(30_000) : 0);
                prices.put(quarterHour, BigDecimal.valueOf(cents, 2));
            }
        }
        return prices.build();
    }

    private NavigableMap<LocalDate, BigDecimal> quotes(int meanCents) {
        NavigableMap<LocalDate, BigDecimal> quotes = new TreeMap<>();
        year.firstDay()
                .minusDays(DAYS_OF_EARLIER_QUOTES)
                .datesUntil(year.lastDay().plusDays(1))
                .forEach(day -> quotes.put(day, BigDecimal.valueOf(meanCents - 200L + random.nextInt(400), 2)));
        return quotes;
    }

    /** A plant runs when the price is high, except on the days on which it has broken down. */
    private Series output(Plant plant, Series prices) {
        Series.Builder output = Series.builder();
        BigDecimal runsAbove = BigDecimal.valueOf(plant.technology().isStorage() ? 125 : 60);
        for (LocalDate day :
                year.firstDay().datesUntil(year.lastDay().plusDays(1)).toList()) {
            boolean broken = random.nextInt(100) < 18;
            int windPercent = scarceDays.contains(day) ? 2 + random.nextInt(5) : random.nextInt(70);
            prices.slice(Span.ofDay(day)).forEach((quarterHour, price) -> {
                int running = !broken && price.compareTo(runsAbove) > 0 ? 100 : 0;
                int percent = plant.technology().isWeatherDependent() ? windPercent : running;
                output.put(quarterHour, plant.installedMw().multiply(BigDecimal.valueOf(percent, 2)));
            });
        }
        return output.build();
    }
}
