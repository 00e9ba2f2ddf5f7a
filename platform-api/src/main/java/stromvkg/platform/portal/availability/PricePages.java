package stromvkg.platform.portal.availability;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PathVariable;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.Chart;
import stromvkg.platform.portal.block.DerivationTree;
import stromvkg.platform.portal.block.Facts;
import stromvkg.platform.portal.block.Link;
import stromvkg.platform.portal.block.Note;
import stromvkg.platform.portal.block.Section;
import stromvkg.platform.portal.block.Table;
import stromvkg.platform.portal.frame.MenuEntry;
import stromvkg.platform.portal.frame.PageMapping;
import stromvkg.platform.portal.frame.Screen;
import stromvkg.platform.portal.frame.StartPanel;
import stromvkg.platform.portal.visit.PageArea;
import stromvkg.platform.portal.visit.Visit;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import tools.jackson.databind.JsonNode;

/** §§ 66(4) and 68(3): what is published each day and each month. */
@Controller
class PricePages {
    private static final String FEED = "/api/v1/public/prices";
    private static final String CORRECTIONS = "/api/v1/public/price-corrections";
    private static final int DAYS_BEFORE = 7;
    private static final String SUMS = "/api/v1/public/availability-sums";

    @StartPanel(areas = PageArea.PUBLIC, order = 50)
    Block thisWeek(Visit visit) {
        PriceFeed feed = new PriceFeed(visit.get(FEED));
        return Section.of(
                        "prices.week",
                        feed.outlook(visit),
                        feed.chart(),
                        Block.actions(
                                Link.to("prices.more", "/public/prices"), Link.to("backtest", "/public/backtest")))
                .when(!feed.isEmpty());
    }

    @MenuEntry(label = "prices.menu", order = 500)
    @PageMapping("/public/prices")
    Screen prices(Visit visit) {
        String range = DayRanges.query(visit);
        JsonNode days = visit.get(FEED + range);
        PriceFeed feed = new PriceFeed(days);
        return Screen.of("prices")
                .actions(Link.to("price-corrections.link", "/public/price-corrections"))
                .add(
                        new PriceFeed(visit.get(FEED + "?from={}", visit.today())).outlook(visit),
                        Section.of("prices.course", DayRanges.form(days), feed.chart()),
                        feed.highPriceRuns(visit, askedDays(visit)),
                        Section.of("prices.exempt", feed.exemptRuns()),
                        Section.of("prices.days", feed.byDay(visit)),
                        feeds(FEED, range));
    }

    @PageMapping("/public/price-corrections")
    Screen corrections(Visit visit) {
        return Screen.of("price-corrections")
                .under("prices", "/public/prices")
                .add(PriceChanges.days(Table.from(CORRECTIONS + DayRanges.query(visit)))
                        .date("at")
                        .action(row ->
                                Link.to("price-corrections.open", "/public/price-corrections/{}", row.path("id")))
                        .empty("price-corrections.none"));
    }

    @PageMapping("/public/price-corrections/{id}")
    Screen correction(Visit visit, @PathVariable String id) {
        JsonNode correction = visit.get(CORRECTIONS + "/{}", id);
        return Screen.of(
                        "price-correction",
                        visit.formats().time(correction.path("day").asString()))
                .under("price-corrections", "/public/price-corrections")
                .add(
                        Note.warning("price-correction.withdrawn")
                                .when(correction.path("kind").asString().equals("withdrawn")),
                        Note.info("price-correction.none-left")
                                .when(correction.path("newHighPrice").isNumber()
                                        && correction.path("newHighPrice").asInt() == 0
                                        && !correction.path("lost").isEmpty()),
                        PriceChanges.days(Table.of(List.of(correction))).date("at"),
                        PriceChanges.months(correction),
                        Section.of("price-correction.quarter-hours", PriceChanges.quarterHours(correction))
                                .when(!correction.path("quarterHours").isEmpty()));
    }

    @PageMapping("/public/activation-prices/{day}")
    Screen activationPrice(Visit visit, @PathVariable String day) {
        JsonNode published = visit.get("/api/v1/public/activation-prices/{}", day);
        return Screen.of("activation", visit.formats().time(day))
                .under("prices", "/public/prices")
                .add(
                        Facts.figures(published)
                                .number("price.activationPrice", "EUR/MWh", 2)
                                .number("price.eurPerMwh", "EUR/MWh", 2)
                                .label("basePrice")
                                .number("version", ""),
                        new PriceFeed(visit.get(FEED + "?from={}&to={}", day, day)).chart(),
                        Section.of("derivation", DerivationTree.of(published.at("/price/derivation"))));
    }

    @MenuEntry(label = "sums.menu", order = 510)
    @PageMapping("/public/availability-sums")
    Screen sums(Visit visit) {
        DeliveryYear year = Periods.chosenYear(visit);
        String query = "?year=" + year.startYear();
        JsonNode months = visit.get(SUMS + query);
        return Screen.of("sums", year)
                .add(
                        Periods.yearTabs(visit, "/public/availability-sums?year={}"),
                        Section.of(
                                "sums.months",
                                Chart.of("sums.chart", months, "month", "rMW")
                                        .bars("shortfallRmw")
                                        .bars("surplusRmw")
                                        .when(!months.isEmpty()),
                                Table.of(months)
                                        .date("month")
                                        .number("highPriceQuarterHours", "")
                                        .number("shortfallRmw", "rMW", 3)
                                        .number("surplusRmw", "rMW", 3)
                                        .number("version", "")
                                        .action(row ->
                                                Link.to("measures.link", "/public/grid-measures/{}", row.path("month")))
                                        .empty("sums.none")),
                        feeds(SUMS, query));
    }

    @PageMapping("/public/grid-measures/{month}")
    Screen gridMeasures(Visit visit, @PathVariable String month) {
        return Screen.of("measures", visit.formats().time(month))
                .under("sums.menu", "/public/availability-sums")
                .add(Table.from("/api/v1/public/grid-measures/{}", month)
                        .code("zone", "kind")
                        .date("span.start", "span.end")
                        .empty("measures.none"));
    }

    /** The feed has checked the two days, and by default covers the same ones. */
    private static List<LocalDate> askedDays(Visit visit) {
        LocalDate last = chosenDay(visit, "to").orElse(visit.today().plusDays(1));
        return chosenDay(visit, "from")
                .orElse(last.minusDays(DAYS_BEFORE))
                .datesUntil(last.plusDays(1))
                .toList();
    }

    private static Optional<LocalDate> chosenDay(Visit visit, String name) {
        try {
            return visit.parameter(name).filter(day -> !day.isBlank()).map(day -> LocalDate.parse(day.strip()));
        } catch (DateTimeParseException e) {
            throw Refusal.invalid(
                    Finding.of("invalid-range", "Write a day like 2031-11-01.").at(name));
        }
    }

    private static Block feeds(String route, String query) {
        return Section.of(
                "feeds",
                Note.code(route + query + "\n" + route + ".csv" + query),
                Block.actions(Link.download("csv", route + ".csv" + query), Link.download("json", route + query)));
    }
}
