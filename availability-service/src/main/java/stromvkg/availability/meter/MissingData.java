package stromvkg.availability.meter;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.springframework.stereotype.Component;
import stromvkg.availability.price.Prices;
import stromvkg.availability.register.Participations;
import stromvkg.availability.series.SeriesStore;
import stromvkg.availability.series.SeriesVersions;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.time.MarketClock;
import stromvkg.rules.availability.Participation;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Span;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.prices.PricedDays;

/** § 65(3): which plants still owe meter values. */
@Component
public class MissingData {
    private static final int LISTED_GAPS = 10;

    /**
     * What one plant lacks in a month.
     *
     * @param missingHighPrice the missing values that lower the indicator
     * @param gaps the first few
     */
    public record Gaps(
            PlantId plant, BidderId bidder, YearMonth month, int missing, int missingHighPrice, List<Span> gaps) {}

    private final MarketClock clock;
    private final Participations participations;
    private final Prices prices;
    private final SeriesVersions versions;
    private final SeriesStore store;

    MissingData(
            MarketClock clock,
            Participations participations,
            Prices prices,
            SeriesVersions versions,
            SeriesStore store) {
        this.clock = clock;
        this.participations = participations;
        this.prices = prices;
        this.versions = versions;
        this.store = store;
    }

    /** Up to the end of yesterday, those that matter most first. */
    List<Gaps> in(YearMonth month, Caller caller, String search) {
        LocalDate last =
                Collections.min(List.of(month.atEndOfMonth(), clock.today().minusDays(1)));
        List<Participation> bids =
                last.isBefore(month.atDay(1)) ? List.of() : participations.in(DeliveryYear.containing(month));
        if (bids.isEmpty()) {
            return List.of();
        }
        PricedDays priced = prices.pricedDays(month.atDay(1), last);
        return bids.stream()
                .filter(bid -> bid.takesPartIn(month) && caller.maySee(bid.bidder(), bid.controlZone()))
                .flatMap(bid -> bid.plants().stream().map(plant -> Map.entry(plant, bid.bidder())))
                .distinct()
                .filter(owned -> (owned.getKey() + " " + owned.getValue())
                        .toLowerCase(Locale.ROOT)
                        .contains(search.toLowerCase(Locale.ROOT)))
                .map(owned -> gaps(owned.getKey(), owned.getValue(), Span.ofDays(month.atDay(1), last), priced))
                .filter(gaps -> gaps.missing() > 0)
                .sorted(Comparator.comparingInt(Gaps::missingHighPrice).reversed())
                .toList();
    }

    private Gaps gaps(PlantId plant, BidderId bidder, Span span, PricedDays priced) {
        YearMonth month = span.start().month();
        List<Span> gaps =
                store.meter(versions.latest(plant.value(), month, month)).gaps(span);
        long highPrice = gaps.stream()
                .flatMap(Span::stream)
                .filter(each -> priced.isHighPrice(each.index()))
                .count();
        return new Gaps(
                plant,
                bidder,
                month,
                gaps.stream().mapToInt(Span::size).sum(),
                (int) highPrice,
                gaps.stream().limit(LISTED_GAPS).toList());
    }
}
