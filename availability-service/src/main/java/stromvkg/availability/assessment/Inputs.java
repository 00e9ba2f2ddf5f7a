package stromvkg.availability.assessment;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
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
import stromvkg.events.availability.InputVersion;
import stromvkg.events.availability.PricesPublished;
import stromvkg.rules.availability.Availability;
import stromvkg.rules.availability.BidGroup;
import stromvkg.rules.availability.Participation;
import stromvkg.rules.availability.PlantData;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Span;
import stromvkg.rules.market.Market;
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

    private final Market market;
    private final Prices prices;
    private final Methods methods;
    private final SeriesVersions versions;
    private final SeriesStore store;
    private final Corrections corrections;
    private final Outages outages;
    private final ForceMajeureNotices forceMajeure;

    Inputs(
            Market market,
            Prices prices,
            Methods methods,
            SeriesVersions versions,
            SeriesStore store,
            Corrections corrections,
            Outages outages,
            ForceMajeureNotices forceMajeure) {
        this.market = market;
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
        return upTo(year.lastDay(), year);
    }

    /** Like {@link #of(DeliveryYear)}, as if no prices had been published after the day. */
    public OfYear upTo(LocalDate last, DeliveryYear year) {
        DeliveryYear first = Collections.max(List.of(year.plus(-1), market.firstDeliveryYear()));
        List<PricesPublished> days = prices.published(first.firstDay(), Collections.min(List.of(last, year.lastDay())));
        PricedDays priced =
                PricedDays.of(days.stream().map(PricesPublished::prices).toList());
        return new OfYear(
                new Availability(market.rulebook(), year, priced).with(methods.baseline(year)),
                days.stream().collect(Collectors.toMap(PricesPublished::day, PricesPublished::version)));
    }

    /** The data that bears on the span, for each plant of the group. */
    public Map<PlantId, OfPlant> of(BidGroup group, Span span) {
        Map<PlantId, OfPlant> plants = new LinkedHashMap<>();
        group.members().forEach(member -> plants.put(member.plant().id(), of(member.plant(), span)));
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

    private OfPlant of(Plant plant, Span span) {
        YearMonth first = span.start().month().minusMonths(plant.technology().hasBaseline() ? BASELINE_MONTHS : 0);
        YearMonth last = span.end().plus(-1).month();
        List<SeriesVersion> series = versions.latest(plant.id().value(), first, last).stream()
                .filter(version -> version.kind() != SeriesKind.GRID_FEE)
                .toList();
        List<Corrections.Entry> corrected =
                corrections.inForce(plant.id(), Span.ofDays(first.atDay(1), last.atEndOfMonth()));
        List<Outages.Outage> granted = outages.granted(plant.id()).stream()
                .filter(outage -> outage.months().stream()
                        .anyMatch(
                                month -> Span.ofMonth(month).intersection(span).size() > 0))
                .toList();
        List<ForceMajeureNotices.Notice> excused = forceMajeure.recognised(plant.id()).stream()
                .filter(notice ->
                        notice.forceMajeure().span().intersection(span).size() > 0)
                .toList();

        List<InputVersion> used =
                new ArrayList<>(series.stream().map(SeriesVersion::asInput).toList());
        corrected.forEach(entry -> used.add(new InputVersion("correction", entry.id(), 1, null)));
        granted.forEach(outage -> used.add(new InputVersion("outage", outage.id(), 1, null)));
        excused.forEach(notice -> used.add(new InputVersion("force-majeure", notice.id(), 1, null)));
        PlantData data = new PlantData(
                store.meter(series),
                store.read(series, SeriesKind.BASELINE),
                corrected.stream().map(Corrections.Entry::correction).toList(),
                granted.stream().flatMap(outage -> outage.months().stream()).collect(Collectors.toSet()),
                excused.stream().map(ForceMajeureNotices.Notice::forceMajeure).toList());
        return new OfPlant(data, used);
    }
}
