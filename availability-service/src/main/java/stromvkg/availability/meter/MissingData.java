package stromvkg.availability.meter;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import stromvkg.availability.assessment.LookBacks;
import stromvkg.availability.outage.Outages;
import stromvkg.availability.price.Prices;
import stromvkg.availability.register.Participations;
import stromvkg.availability.series.SeriesStore;
import stromvkg.availability.series.SeriesVersions;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.time.MarketClock;
import stromvkg.rules.availability.Commitment;
import stromvkg.rules.availability.MonthQuantities;
import stromvkg.rules.availability.Participation;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Span;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.prices.PricedDays;

/** § 65(3): which plants still owe meter values. */
@Component
public class MissingData {
    private static final int LISTED_GAPS = 10;

    /** The queue reaches back as far as a month can wait for its final statement. */
    private static final int QUEUED_MONTHS = 19;

    /**
     * What one plant lacks in a month.
     *
     * @param dueOn the last day before the month is determined (§ 68(3))
     * @param missingHighPrice the missing values that lower the indicator
     * @param gaps the first few
     * @param baselineFrom present where the plant has no duties yet, and the baselines from this day on need the values (§ 72)
     */
    public record Gaps(
            PlantId plant,
            BidderId bidder,
            YearMonth month,
            LocalDate dueOn,
            int missing,
            int missingHighPrice,
            List<Span> gaps,
            @Nullable LocalDate baselineFrom) {}

    private final Market market;
    private final MarketClock clock;
    private final Participations participations;
    private final Outages outages;
    private final LookBacks lookBacks;
    private final Prices prices;
    private final SeriesVersions versions;
    private final SeriesStore store;

    MissingData(
            Market market,
            MarketClock clock,
            Participations participations,
            Outages outages,
            LookBacks lookBacks,
            Prices prices,
            SeriesVersions versions,
            SeriesStore store) {
        this.market = market;
        this.clock = clock;
        this.participations = participations;
        this.outages = outages;
        this.lookBacks = lookBacks;
        this.prices = prices;
        this.versions = versions;
        this.store = store;
    }

    /** Up to the end of yesterday, those that matter most first. */
    List<Gaps> in(YearMonth month, Caller caller, String search) {
        return in(month, year -> bidsOf(caller, year), search);
    }

    /** By their deadline: all gaps that can still be closed in time, and of the others those that lower an indicator. */
    List<Gaps> queue(Caller caller, String search) {
        LocalDate today = clock.today();
        YearMonth now = YearMonth.from(today);
        Map<DeliveryYear, List<Participation>> bids = new HashMap<>();
        return Stream.iterate(
                        now.minusMonths(QUEUED_MONTHS), month -> !month.isAfter(now), month -> month.plusMonths(1))
                .flatMap(month ->
                        in(month, year -> bids.computeIfAbsent(year, key -> bidsOf(caller, key)), search).stream())
                .filter(gaps -> gaps.missingHighPrice() > 0 || !gaps.dueOn().isBefore(today))
                .toList();
    }

    private List<Participation> bidsOf(Caller caller, DeliveryYear year) {
        return participations.in(year).stream()
                .filter(bid -> caller.maySee(bid.bidder(), bid.controlZone()))
                .toList();
    }

    private List<Gaps> in(YearMonth month, Function<DeliveryYear, List<Participation>> bids, String search) {
        LocalDate last =
                Collections.min(List.of(month.atEndOfMonth(), clock.today().minusDays(1)));
        if (last.isBefore(month.atDay(1))) {
            return List.of();
        }
        Span span = Span.ofDays(month.atDay(1), last);
        DeliveryYear year = DeliveryYear.containing(month);
        List<Gaps> owed = duringDuties(span, bids.apply(year), search);
        Set<PlantId> listed = owed.stream().map(Gaps::plant).collect(Collectors.toCollection(HashSet::new));
        List<Gaps> earlier = Stream.of(year, year.plus(1))
                .flatMap(each -> lookBacks.within(span, each, bids.apply(each)).stream())
                .filter(needed -> matches(needed.plant().id(), needed.bid().bidder(), search))
                .filter(needed -> listed.add(needed.plant().id()))
                .map(this::gaps)
                .filter(gaps -> gaps.missing() > 0)
                .toList();
        return Stream.concat(owed.stream(), earlier.stream())
                .sorted(Comparator.comparingInt(Gaps::missingHighPrice).reversed())
                .toList();
    }

    private List<Gaps> duringDuties(Span span, List<Participation> bids, String search) {
        if (bids.isEmpty()) {
            return List.of();
        }
        YearMonth month = span.start().month();
        LocalDate last = span.end().plus(-1).day();
        Set<String> complete = versions.fullyMetered(month);
        List<Map.Entry<PlantId, BidderId>> owing = bids.stream()
                .filter(bid -> bid instanceof Commitment commitment
                        ? commitment.hasRightsOn(month.atDay(1)) || commitment.hasRightsOn(last)
                        : bid.takesPartIn(month))
                .flatMap(bid -> bid.plants().stream().map(plant -> Map.entry(plant, bid.bidder())))
                .distinct()
                .filter(owned -> !complete.contains(owned.getKey().value()))
                .filter(owned -> matches(owned.getKey(), owned.getValue(), search))
                .toList();
        if (owing.isEmpty()) {
            return List.of();
        }
        PricedDays priced = prices.pricedDays(month.atDay(1), last);
        return owing.stream()
                .filter(owned -> !outages.covers(owned.getKey(), month))
                .map(owned -> gaps(owned.getKey(), owned.getValue(), span, priced))
                .filter(gaps -> gaps.missing() > 0)
                .toList();
    }

    private static boolean matches(PlantId plant, BidderId bidder, String search) {
        return (plant + " " + bidder).toLowerCase(Locale.ROOT).contains(search.toLowerCase(Locale.ROOT));
    }

    /** They are due with the month in which the duties start. */
    private Gaps gaps(LookBacks.LookBack needed) {
        List<Span> gaps = gaps(needed.plant().id(), needed.span());
        return new Gaps(
                needed.plant().id(),
                needed.bid().bidder(),
                needed.span().start().month(),
                dueOn(YearMonth.from(needed.dutiesFrom())),
                gaps.stream().mapToInt(Span::size).sum(),
                gaps.isEmpty() ? 0 : lookBacks.missedByHighPrices(needed),
                gaps.stream().limit(LISTED_GAPS).toList(),
                needed.dutiesFrom());
    }

    private List<Span> gaps(PlantId plant, Span span) {
        YearMonth month = span.start().month();
        return store.meter(versions.latest(plant.value(), month, month)).gaps(span);
    }

    private LocalDate dueOn(YearMonth determined) {
        return MonthQuantities.publishedOn(market, determined).minusDays(1);
    }

    private Gaps gaps(PlantId plant, BidderId bidder, Span span, PricedDays priced) {
        YearMonth month = span.start().month();
        List<Span> gaps = gaps(plant, span);
        long highPrice = gaps.stream()
                .flatMap(Span::stream)
                .filter(each -> priced.isHighPrice(each.index()))
                .count();
        return new Gaps(
                plant,
                bidder,
                month,
                dueOn(month),
                gaps.stream().mapToInt(Span::size).sum(),
                (int) highPrice,
                gaps.stream().limit(LISTED_GAPS).toList(),
                null);
    }
}
