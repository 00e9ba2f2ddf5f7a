package stromvkg.platform.portal.availability;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Controller;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.Form;
import stromvkg.platform.portal.block.Link;
import stromvkg.platform.portal.block.Section;
import stromvkg.platform.portal.block.Table;
import stromvkg.platform.portal.frame.MenuEntry;
import stromvkg.platform.portal.frame.PageMapping;
import stromvkg.platform.portal.frame.Screen;
import stromvkg.platform.portal.frame.StartPanel;
import stromvkg.platform.portal.visit.PageArea;
import stromvkg.platform.portal.visit.Visit;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** § 66(4): the TSOs bring in quotes and prices, and see which publications are due. */
@Controller
class DailyCyclePages {
    private static final String API = "/api/v1/backoffice";
    private static final String OPTIONS = "?name={file}&column={column}";

    @StartPanel(areas = PageArea.BACK_OFFICE, order = 50)
    Block unpublished(Visit visit) {
        List<JsonNode> open = days(visit.get(API + "/daily-cycle")).stream()
                .filter(day -> isDelivery(visit, day))
                .filter(day ->
                        day.findValuesAsString("state").stream().anyMatch(List.of("overdue", "waiting")::contains))
                .toList();
        return Section.of("cycle.open", table(open), Link.to("cycle", "/backoffice/daily-cycle"))
                .when(!open.isEmpty());
    }

    @MenuEntry(label = "cycle", order = 500)
    @PageMapping("/backoffice/daily-cycle")
    Screen cycle(Visit visit) {
        boolean hasIndex = visit.get("/api/v1/public/availability-methods/{}", Periods.chosenYear(visit))
                .hasNonNull("intraday");
        JsonNode cycle = visit.get(API + "/daily-cycle" + DayRanges.query(visit));
        return Screen.of("cycle")
                .actions(
                        Link.to("uploads", "/backoffice/uploads"),
                        Link.to("price-corrections.link", "/public/price-corrections"))
                .add(
                        Section.of("cycle.days", DayRanges.form(cycle), table(days(cycle))),
                        Block.sideBySide(
                                Section.of(
                                        "cycle.quotes",
                                        Uploading.previewed(Form.post(
                                                                "cycle.upload-quotes",
                                                                API + "/quotes/{commodity}" + OPTIONS)
                                                        .select("commodity", "gas", "co2"))
                                                .text("column")
                                                .label("cycle.column")
                                                .optional()),
                                Section.of("cycle.prices", seriesUpload("cycle.upload-prices", "/day-ahead-prices"))),
                        indexUpload(hasIndex));
    }

    private static Block indexUpload(boolean needed) {
        Section section = Section.of("cycle.index", seriesUpload("cycle.upload-index", "/intraday-index"));
        return needed ? section : section.folded();
    }

    private static Form seriesUpload(String key, String route) {
        return Uploading.previewed(Form.post(key, API + route + OPTIONS + "&unit={unit}"))
                .text("column")
                .label("cycle.column")
                .optional()
                .select("unit", List.of(Map.of("unit", "EUR/MWh"), Map.of("unit", "ct/kWh")), "unit", "{unit}")
                .label("cycle.unit")
                .optional();
    }

    private static boolean isDelivery(Visit visit, JsonNode day) {
        return !LocalDate.parse(day.path("day").asString())
                .isBefore(visit.market().firstDeliveryYear().firstDay());
    }

    /** The latest first, each with its steps under their names. */
    private static List<JsonNode> days(JsonNode cycle) {
        List<JsonNode> days = new ArrayList<>();
        for (JsonNode day : cycle) {
            ObjectNode row = day.asObject().deepCopy();
            day.path("steps").forEach(step -> row.set(step.path("step").asString(), step));
            days.add(0, row);
        }
        return days;
    }

    private static Table table(List<JsonNode> days) {
        Table table = Table.of(days)
                .date("day")
                .status("activation-price.state")
                .label("cycle.activation")
                .number("activationPrice", "EUR/MWh", 2)
                .linked("/public/activation-prices/{day}")
                .status("high-prices.state")
                .label("cycle.high-prices")
                .number("highPriceQuarterHours", "")
                .label("count");
        if (days.stream().anyMatch(day -> day.has("exemptions"))) {
            table.status("exemptions.state").label("cycle.exemptions");
        }
        return days.stream().anyMatch(day -> day.path("quoteStoodIn").asBoolean()) ? table.text("quoteStoodIn") : table;
    }
}
