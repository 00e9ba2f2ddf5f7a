package stromvkg.platform.portal.availability;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.Chart;
import stromvkg.platform.portal.block.Facts;
import stromvkg.platform.portal.block.Note;
import stromvkg.platform.portal.block.Section;
import stromvkg.platform.portal.block.Table;
import stromvkg.platform.portal.visit.Visit;
import stromvkg.rules.common.QuarterHour;
import tools.jackson.databind.JsonNode;

/** The public feed's days, as the rows of a chart and of tables. */
final class PriceFeed {
    /** A longer time is drawn by each day's highest price. */
    private static final int MOST_DAYS_BY_QUARTER_HOUR = 31;

    private record Point(
            String start, BigDecimal price, BigDecimal activationPrice, boolean highPrice, boolean exempt) {}

    private record Day(
            String day,
            BigDecimal activationPrice,
            @Nullable BigDecimal highestPrice,
            @Nullable Long highPriceQuarterHours) {}

    private record Run(QuarterHour start, QuarterHour end, int quarterHours, BigDecimal highestPrice) {}

    private final JsonNode days;

    PriceFeed(JsonNode days) {
        this.days = days;
    }

    boolean isEmpty() {
        return days.isEmpty();
    }

    Chart chart() {
        if (days.size() > MOST_DAYS_BY_QUARTER_HOUR) {
            return Chart.of("prices.chart-by-day", dayRows(), "day", "EUR/MWh")
                    .line("highestPrice")
                    .steps("activationPrice")
                    .highlight(
                            "high-price-day",
                            row -> row.path("highPriceQuarterHours").asInt(0) > 0);
        }
        return Chart.of("prices.chart", points().toList(), "start", "EUR/MWh")
                .steps("price")
                .steps("activationPrice")
                .highlight("highPrice", row -> row.path("highPrice").asBoolean());
    }

    /** Today's activation price, and the high-price quarter-hours of today and tomorrow. */
    Block outlook(Visit visit) {
        LocalDate today = visit.today();
        Map<String, Day> known = new HashMap<>();
        Map<String, String> names =
                Map.of(today.toString(), "today", today.plusDays(1).toString(), "tomorrow");
        dayRows().forEach(row -> known.put(names.getOrDefault(row.day(), row.day()), row));
        return Facts.figures(known)
                .number("today.activationPrice", "EUR/MWh", 2)
                .computed("today.highPriceQuarterHours", all -> count(visit, all.path("today")))
                .computed("tomorrow.highPriceQuarterHours", all -> count(visit, all.path("tomorrow")));
    }

    Table byDay(Visit visit) {
        return Table.of(dayRows())
                .date("day")
                .linked("/public/activation-prices/{day}")
                .number("activationPrice", "EUR/MWh", 2)
                .number("highestPrice", "EUR/MWh", 2)
                .computed("highPriceQuarterHours", day -> count(visit, day))
                .numeric()
                .empty("prices.unpublished");
    }

    /** "There are none" is said only of days whose prices are out. */
    Section highPriceRuns(Visit visit, List<LocalDate> asked) {
        Set<String> published = dayRows().stream()
                .filter(day -> day.highPriceQuarterHours() != null)
                .map(Day::day)
                .collect(Collectors.toSet());
        if (published.isEmpty()) {
            return Section.of("prices.runs", Note.info("prices.none-published"));
        }
        List<LocalDate> open = asked.stream()
                .filter(day -> !published.contains(day.toString()))
                .toList();
        return Section.of(
                "prices.runs",
                runs(Point::highPrice).empty(open.isEmpty() ? "prices.no-high-prices" : "prices.none-so-far"),
                Note.info("prices.some-unpublished", stretches(visit, open)).when(!open.isEmpty()));
    }

    private static String count(Visit visit, JsonNode day) {
        return day.hasNonNull("highPriceQuarterHours")
                ? day.path("highPriceQuarterHours").asString()
                : visit.text("prices.unpublished");
    }

    private static String stretches(Visit visit, List<LocalDate> days) {
        StringBuilder text = new StringBuilder();
        for (LocalDate day : days) {
            boolean starts = !days.contains(day.minusDays(1));
            if (starts || !days.contains(day.plusDays(1))) {
                text.append(!starts ? " – " : text.isEmpty() ? "" : ", ")
                        .append(visit.formats().time(day.toString()));
            }
        }
        return text.toString();
    }

    /** § 66(3). */
    Block exemptRuns() {
        return runs(Point::exempt).when(points().anyMatch(Point::exempt));
    }

    private Table runs(Predicate<Point> belongs) {
        List<Run> runs = new ArrayList<>();
        for (Point point : points().filter(belongs).toList()) {
            QuarterHour start = QuarterHour.of(point.start());
            Run run = !runs.isEmpty() && runs.get(runs.size() - 1).end().equals(start)
                    ? runs.remove(runs.size() - 1)
                    : new Run(start, start, 0, point.price());
            runs.add(new Run(
                    run.start(),
                    start.plus(1),
                    run.quarterHours() + 1,
                    run.highestPrice().max(point.price())));
        }
        return Table.of(runs).date("start", "end").number("quarterHours", "").number("highestPrice", "EUR/MWh", 2);
    }

    private Stream<Point> points() {
        return days.valueStream().flatMap(PriceFeed::points);
    }

    private static Stream<Point> points(JsonNode day) {
        return day.path("quarterHours")
                .valueStream()
                .map(price -> new Point(
                        price.path("start").asString(),
                        price.path("eurPerMwh").asDecimal(),
                        day.path("activationPrice").asDecimal(),
                        price.path("highPrice").asBoolean(),
                        price.path("exempt").asBoolean()));
    }

    private List<Day> dayRows() {
        return days.valueStream()
                .map(day -> new Day(
                        day.path("day").asString(),
                        day.path("activationPrice").asDecimal(),
                        points(day)
                                .map(Point::price)
                                .max(Comparator.naturalOrder())
                                .orElse(null),
                        day.path("quarterHours").isEmpty()
                                ? null
                                : points(day).filter(Point::highPrice).count()))
                .toList();
    }
}
