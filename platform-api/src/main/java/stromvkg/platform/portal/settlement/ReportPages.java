package stromvkg.platform.portal.settlement;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.stereotype.Controller;
import stromvkg.chassis.security.Role;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.Form;
import stromvkg.platform.portal.block.Link;
import stromvkg.platform.portal.block.Note;
import stromvkg.platform.portal.block.Section;
import stromvkg.platform.portal.block.Table;
import stromvkg.platform.portal.frame.MenuEntry;
import stromvkg.platform.portal.frame.PageMapping;
import stromvkg.platform.portal.frame.Screen;
import stromvkg.platform.portal.visit.JsonPaths;
import stromvkg.platform.portal.visit.Language;
import stromvkg.platform.portal.visit.Visit;
import stromvkg.rules.market.ControlZone;

@Controller
class ReportPages {
    private static final String TOTALS = "~/settlement/totals";
    private static final Map<String, String> GROUPINGS = Map.of(
            "by-month",
            "month",
            "by-provider",
            "provider",
            "by-bid",
            "provider,bid",
            "by-zone",
            "zone",
            "by-all",
            "zone,provider,month");

    @MenuEntry(label = "totals", order = 640)
    @PageMapping({"/bidder/settlement/totals", "/backoffice/settlement/totals"})
    Screen totals(Visit visit) {
        String by = GROUPINGS.getOrDefault(visit.parameter("grouping").orElse(""), "month");
        String query = JsonPaths.withParameter("", "by", by);
        for (String filter : List.of("year", "month", "zone", "bidder")) {
            query = JsonPaths.withParameter(
                    query, filter, visit.parameter(filter).orElse(""));
        }
        Table table = Table.from(TOTALS + query).deliveryYear("year");
        List.of(by.split(",", -1)).forEach(dimension -> column(table, dimension));
        return Screen.of("totals")
                .actions(
                        Link.download(
                                "csv",
                                TOTALS + "/" + (visit.language() == Language.GERMAN ? "german-csv" : "csv") + query),
                        Link.download("xlsx", TOTALS + "/xlsx" + query))
                .add(
                        filters(visit),
                        table.money(
                                        "remuneration",
                                        "premiums",
                                        "shortfallPayments",
                                        "functionPenalty",
                                        "clawback",
                                        "interest",
                                        "net")
                                .empty("totals.empty"),
                        Block.all(settledYears(visit, visit.parameter("year"))));
    }

    @MenuEntry(label = "clearing-prices", order = 650)
    @PageMapping("/public/settlement")
    Screen clearingPrices(Visit visit) {
        List<Block> years = settledYears(visit, Optional.empty());
        return Screen.of("clearing-prices")
                .add(Note.info("clearing-prices.none").when(years.isEmpty()), Block.all(years));
    }

    private static void column(Table table, String dimension) {
        switch (dimension) {
            case "zone" -> table.code(dimension);
            case "month" -> table.date(dimension);
            default -> table.text(dimension);
        }
    }

    private static Form filters(Visit visit) {
        Form form = Form.query("show")
                .select("grouping", "by-month", "by-provider", "by-bid", "by-zone", "by-all")
                .select("year", Years.begun(visit), "year", "{name}")
                .month("month");
        if (!visit.is(Role.TSO)) {
            form.select("zone", ControlZone.class);
        }
        if (!visit.is(Role.BIDDER)) {
            form.select("bidder", visit.list(TOTALS + "?by=provider"), "bidder", "{provider}")
                    .label("provider");
        }
        return form.allOptional();
    }

    /** The latest first. A year has clearing prices once its statements are released, so the running one has none. */
    private static List<Block> settledYears(Visit visit, Optional<String> only) {
        return Years.begun(visit).stream()
                .map(year -> String.valueOf(year.get("year")))
                .filter(year -> only.map(year::equals).orElse(true))
                .sorted(Comparator.reverseOrder())
                .flatMap(year -> market(visit, year).stream())
                .toList();
    }

    private static Optional<Block> market(Visit visit, String year) {
        return visit.find("/api/v1/public/settlement/years/{}", year)
                .<Block>map(months -> Section.of(
                                "market-months",
                                Table.of(months)
                                        .date("month")
                                        .number("highPriceQuarterHours", "")
                                        .number("shortfallRmw", "rMW", 3)
                                        .number("surplusRmw", "rMW", 3)
                                        .money("clearingPrice", "shortfallPayments", "premiums", "balance")
                                        .first(12))
                        .about(visit.formats().deliveryYear(Integer.parseInt(year))));
    }
}
