package stromvkg.availability.assessment;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import stromvkg.availability.correction.Corrections;
import stromvkg.availability.forcemajeure.ForceMajeureNotices;
import stromvkg.availability.method.Methods;
import stromvkg.availability.outage.Outages;
import stromvkg.availability.price.Prices;
import stromvkg.availability.series.SeriesKind;
import stromvkg.availability.series.SeriesStore;
import stromvkg.availability.series.SeriesVersion;
import stromvkg.availability.series.SeriesVersions;
import stromvkg.chassis.view.ViewMemo;
import stromvkg.events.availability.InputVersion;
import stromvkg.events.availability.PricesPublished;
import stromvkg.rules.availability.Availability;
import stromvkg.rules.availability.BidGroup;
import stromvkg.rules.availability.Participation;
import stromvkg.rules.availability.PlantData;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Span;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.market.Plant;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.prices.PricedDays;

/** What the rules need to know of a year and its plants. */
@Component
public class Inputs {
    /** A baseline looks back for at most a year. */
    public static final int BASELINE_MONTHS = 13;

    /** A plant's data, and the versions that it was put together from. */
    public record OfPlant(PlantData data, List<InputVersion> versions) {}

    /** The rules for a year, with the version of each day's prices. */
    public record OfYear(Availability rules, Map<LocalDate, Integer> priceVersions) {
        /** The days of the month that have high-price quarter-hours. */
        public List<InputVersion> prices(YearMonth month) {
            return rules.prices().days(month).stream()
                    .filter(day -> !day.highPrice().isEmpty())
                    .map(day -> new InputVersion(
                            "prices", day.day().toString(), Objects.requireNonNull(priceVersions.get(day.day())), null))
                    .toList();
        }
    }

    private static final int KEPT_YEARS = 3;

    private final Market market;
    private final ViewMemo<DeliveryYear, OfYear> years;
    private final Prices prices;
    private final Methods methods;
    private final SeriesVersions versions;
    private final SeriesStore store;
    private final Corrections corrections;
    private final Outages outages;
    private final ForceMajeureNotices forceMajeure;

    Inputs(
            JdbcClient jdbc,
            Market market,
            Prices prices,
            Methods methods,
            SeriesVersions versions,
            SeriesStore store,
            Corrections corrections,
            Outages outages,
            ForceMajeureNotices forceMajeure) {
        this.market = market;
        this.years = new ViewMemo<>(jdbc, KEPT_YEARS, "view_price_day", "view_baseline_method");
        this.prices = prices;
        this.methods = methods;
        this.versions = versions;
        this.store = store;
        this.corrections = corrections;
        this.outages = outages;
        this.forceMajeure = forceMajeure;
    }

    /** With the prices of the delivery year before, for baselines and function tests that reach into it. */
    public OfYear of(DeliveryYear year) {
        OfYear kept = years.get(year, whole -> upTo(whole.lastDay(), whole));
        return new OfYear(kept.rules().with(market.readingsOf(year)), kept.priceVersions());
    }

    /** Like {@link #of(DeliveryYear)}, as if no prices had been published after the day. */
    public OfYear upTo(LocalDate last, DeliveryYear year) {
        DeliveryYear first = Collections.max(List.of(year.plus(-1), market.firstDeliveryYear()));
        List<PricesPublished> days = prices.published(first.firstDay(), Collections.min(List.of(last, year.lastDay())));
        PricedDays priced =
                PricedDays.of(days.stream().map(PricesPublished::prices).toList());
        return new OfYear(
                new Availability(market.rulebook(), year, priced)
                        .with(methods.baseline(year))
                        .with(market.readingsOf(year)),
                days.stream().collect(Collectors.toMap(PricesPublished::day, PricesPublished::version)));
    }

    /** The data that bears on the span, for each plant of the group. */
    public Map<PlantId, OfPlant> of(BidGroup group, Span span) {
        return of(List.of(group), span);
    }

    /** The same for several groups. */
    public Map<PlantId, OfPlant> of(List<BidGroup> groups, Span span) {
        Map<Integer, List<PlantId>> byMonthsBack = groups.stream()
                .flatMap(group -> group.members().stream())
                .map(Obligation.Member::plant)
                .collect(Collectors.groupingBy(
                        plant -> plant.technology().hasBaseline() ? BASELINE_MONTHS : 0,
                        Collectors.mapping(Plant::id, Collectors.toList())));
        Map<PlantId, OfPlant> plants = new HashMap<>();
        byMonthsBack.forEach(
                (back, ids) -> plants.putAll(of(ids, span.start().month().minusMonths(back), span)));
        return plants;
    }

    public static Function<PlantId, PlantData> data(Map<PlantId, OfPlant> plants) {
        return plant -> Objects.requireNonNull(plants.get(plant)).data();
    }

    public static List<InputVersion> versions(Map<PlantId, OfPlant> plants, Participation bid) {
        return bid.plants().stream()
                .flatMap(plant -> Objects.requireNonNull(plants.get(plant)).versions().stream())
                .toList();
    }

    /** For plants whose data reaches equally far back, with one query for each kind of input. */
    private Map<PlantId, OfPlant> of(List<PlantId> plants, YearMonth first, Span span) {
        YearMonth last = span.end().plus(-1).month();
        List<SeriesVersion> allSeries =
                versions.latest(plants.stream().map(PlantId::value).toList(), first, last).stream()
                        .filter(version -> version.kind() != SeriesKind.GRID_FEE)
                        .toList();
        SeriesStore.Fetched values = store.fetch(allSeries);
        var series = byPlant(allSeries.stream(), version -> new PlantId(version.subject()));
        var corrected = byPlant(
                corrections.inForce(plants, Span.ofDays(first.atDay(1), last.atEndOfMonth())).stream(),
                entry -> entry.correction().plant());
        var granted = byPlant(
                outages.granted(plants).stream()
                        .filter(outage -> outage.months().stream()
                                .anyMatch(month ->
                                        Span.ofMonth(month).intersection(span).size() > 0)),
                Outages.Outage::plant);
        var excused = byPlant(
                forceMajeure.recognised(plants).stream()
                        .filter(notice ->
                                notice.forceMajeure().span().intersection(span).size() > 0),
                notice -> notice.forceMajeure().plant());
        return plants.stream()
                .collect(Collectors.toMap(
                        plant -> plant,
                        plant -> assemble(
                                values,
                                series.apply(plant),
                                corrected.apply(plant),
                                granted.apply(plant),
                                excused.apply(plant))));
    }

    private static <T> Function<PlantId, List<T>> byPlant(Stream<T> inputs, Function<T, PlantId> plantOf) {
        Map<PlantId, List<T>> grouped = inputs.collect(Collectors.groupingBy(plantOf));
        return plant -> grouped.getOrDefault(plant, List.of());
    }

    private static OfPlant assemble(
            SeriesStore.Fetched values,
            List<SeriesVersion> series,
            List<Corrections.Entry> corrected,
            List<Outages.Outage> granted,
            List<ForceMajeureNotices.Recognised> excused) {
        List<InputVersion> used =
                new ArrayList<>(series.stream().map(SeriesVersion::asInput).toList());
        corrected.forEach(entry -> used.add(new InputVersion("correction", entry.id(), 1, null)));
        granted.forEach(outage -> used.add(new InputVersion("outage", outage.id(), 1, null)));
        excused.forEach(notice -> used.add(new InputVersion("force-majeure", notice.id(), notice.version(), null)));
        PlantData data = new PlantData(
                values.meter(series),
                values.read(series, SeriesKind.BASELINE),
                corrected.stream().map(Corrections.Entry::correction).toList(),
                granted.stream().flatMap(outage -> outage.months().stream()).collect(Collectors.toSet()),
                excused.stream()
                        .map(ForceMajeureNotices.Recognised::forceMajeure)
                        .toList());
        return new OfPlant(data, used);
    }
}
