package stromvkg.availability.price;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.axonframework.eventhandling.EventHandler;
import org.axonframework.eventhandling.Timestamp;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.view.ViewTable;
import stromvkg.events.availability.PricesPublished;
import stromvkg.events.availability.PricesWithdrawn;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.prices.PricedDays;
import stromvkg.rules.prices.Quotes;

/** The quotes, and the latest version of what was published for each day. */
@Projection
public class Prices {
    record Quote(QuotesRecorded.Commodity commodity, LocalDate day, BigDecimal value) {}

    record Activation(ActivationPricePublished latest, Instant firstPublishedAt) {}

    record Day(PricesPublished latest, Instant firstPublishedAt) {}

    private final ViewTable<Quote> quotes;
    private final ViewTable<Activation> withdrawnActivations;
    private final ViewTable<Day> withdrawnDays;
    private final ViewTable<Activation> activations;
    private final ViewTable<Day> days;

    Prices(JdbcClient jdbc) {
        quotes = new ViewTable<>(jdbc, "view_quote", Quote.class);
        activations = new ViewTable<>(jdbc, "view_activation_price", Activation.class);
        days = new ViewTable<>(jdbc, "view_price_day", Day.class);
        withdrawnActivations = new ViewTable<>(jdbc, "view_withdrawn_activation_price", Activation.class);
        withdrawnDays = new ViewTable<>(jdbc, "view_withdrawn_price_day", Day.class);
    }

    public List<PricesPublished> published(LocalDate first, LocalDate last) {
        return days(first, last).values().stream().map(Day::latest).toList();
    }

    public PricedDays pricedDays(LocalDate first, LocalDate last) {
        return PricedDays.of(
                published(first, last).stream().map(PricesPublished::prices).toList());
    }

    /** The delivery years in which every day is published, the latest first. */
    public List<DeliveryYear> completeYears() {
        return days.all().whereSql("id like '%-11-01'").list().stream()
                .map(day -> DeliveryYear.containing(day.latest().day()))
                .filter(year -> days.all()
                                .whereSql(
                                        "id between ? and ?",
                                        year.firstDay().toString(),
                                        year.lastDay().toString())
                                .count()
                        == year.days())
                .sorted(Comparator.reverseOrder())
                .toList();
    }

    NavigableMap<LocalDate, Day> days(LocalDate first, LocalDate last) {
        return between(days, first, last, day -> day.latest().day());
    }

    NavigableMap<LocalDate, Activation> activations(LocalDate first, LocalDate last) {
        return between(
                activations, first, last, activation -> activation.latest().day());
    }

    /** The last version of each day that has no prices at present but had some. */
    NavigableMap<LocalDate, Day> withdrawnDays(LocalDate first, LocalDate last) {
        return between(withdrawnDays, first, last, day -> day.latest().day());
    }

    NavigableMap<LocalDate, Activation> withdrawnActivations(LocalDate first, LocalDate last) {
        return between(
                withdrawnActivations,
                first,
                last,
                activation -> activation.latest().day());
    }

    Map<LocalDate, BigDecimal> quotes(QuotesRecorded.Commodity commodity) {
        return quotes.where("commodity", commodity).list().stream().collect(Collectors.toMap(Quote::day, Quote::value));
    }

    Quotes quotes() {
        return Quotes.of(quotes(QuotesRecorded.Commodity.GAS), quotes(QuotesRecorded.Commodity.CO2));
    }

    private static <T> NavigableMap<LocalDate, T> between(
            ViewTable<T> table, LocalDate first, LocalDate last, Function<T, LocalDate> day) {
        NavigableMap<LocalDate, T> rows = new TreeMap<>();
        table.all()
                .whereSql("id between ? and ?", first.toString(), last.toString())
                .list()
                .forEach(row -> rows.put(day.apply(row), row));
        return rows;
    }

    @EventHandler
    void on(QuotesRecorded event) {
        put(event.commodity(), event.quotes());
    }

    @EventHandler
    void on(QuotesCounted event) {
        put(event.commodity(), event.quotes());
        event.removed().forEach(day -> quotes.remove(event.commodity().code() + "/" + day));
    }

    private void put(QuotesRecorded.Commodity commodity, Map<LocalDate, BigDecimal> values) {
        values.forEach((day, value) -> quotes.put(commodity.code() + "/" + day, new Quote(commodity, day, value)));
    }

    @EventHandler
    void on(ActivationPriceWithdrawn event) {
        withdrawnActivations.put(event.day(), activations.get(event.day()));
        activations.remove(event.day());
    }

    @EventHandler
    void on(PricesWithdrawn event) {
        withdrawnDays.put(event.day(), days.get(event.day()));
        days.remove(event.day());
    }

    @EventHandler
    void on(ActivationPricePublished event, @Timestamp Instant at) {
        if (event.version() > 1) {
            withdrawnActivations.remove(event.day());
        }
        activations.put(
                event.day(),
                new Activation(
                        event,
                        activations
                                .find(event.day())
                                .map(Activation::firstPublishedAt)
                                .orElse(at)));
    }

    @EventHandler
    void on(PricesPublished event, @Timestamp Instant at) {
        if (event.version() > 1) {
            withdrawnDays.remove(event.day());
        }
        days.put(
                event.day(),
                new Day(event, days.find(event.day()).map(Day::firstPublishedAt).orElse(at)));
    }
}
