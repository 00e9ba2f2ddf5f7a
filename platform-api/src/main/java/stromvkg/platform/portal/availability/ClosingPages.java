package stromvkg.platform.portal.availability;

import java.util.List;
import java.util.Set;
import org.springframework.stereotype.Controller;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.Findings;
import stromvkg.platform.portal.block.Form;
import stromvkg.platform.portal.block.Link;
import stromvkg.platform.portal.block.Note;
import stromvkg.platform.portal.block.ProgressBar;
import stromvkg.platform.portal.block.Section;
import stromvkg.platform.portal.block.Table;
import stromvkg.platform.portal.frame.PageMapping;
import stromvkg.platform.portal.frame.Screen;
import stromvkg.platform.portal.frame.StartPanel;
import stromvkg.platform.portal.visit.PageArea;
import stromvkg.platform.portal.visit.Visit;
import stromvkg.rules.common.DeliveryYear;
import tools.jackson.databind.JsonNode;

/** § 68(3): the TSO determines the months, and works off the disputes. */
@Controller
class ClosingPages {
    private static final String API = "/api/v1/backoffice";

    static Block tabs(Visit visit) {
        return Link.tabs(
                        Link.to("quantities.bids", "/backoffice/quantities"),
                        Link.to("disputes", "/backoffice/disputes"),
                        Link.to("closing", "/backoffice/availability-months"))
                .when(visit.area() == PageArea.BACK_OFFICE);
    }

    @StartPanel(areas = PageArea.BACK_OFFICE, order = 54)
    Block mostUrgent(Visit visit) {
        JsonNode open = visit.get(API + "/disputes?size=5").path("items");
        return Section.of("disputes.panel", disputes(Table.of(open)), Link.to("show-all", "/backoffice/disputes"))
                .when(!open.isEmpty());
    }

    @PageMapping("/backoffice/disputes")
    Screen disputes(Visit visit) {
        return Screen.of("disputes")
                .add(
                        tabs(visit),
                        disputes(Table.from(API + "/disputes")).text("reason").empty("disputes.none"));
    }

    @PageMapping("/backoffice/availability-months")
    Screen months(Visit visit) {
        DeliveryYear year = Periods.chosenYear(visit);
        List<JsonNode> months = visit.get(API + "/availability-months?year={}", year)
                .valueStream()
                .map(ClosingPages::withState)
                .toList();
        return Screen.of("closing.title", year)
                .add(
                        tabs(visit),
                        Periods.yearTabs(visit, "/backoffice/availability-months?year={}"),
                        Block.all(months.stream()
                                .filter(month -> !month.path("obstacles").isEmpty())
                                .limit(1)
                                .map(month -> Findings.of(month.path("obstacles")))
                                .toList()),
                        ProgressBar.waiting("closing.running")
                                .when(months.stream()
                                        .anyMatch(month -> month.at("/work/due").asLong() > 0)),
                        Note.warning("closing.parked")
                                .when(months.stream()
                                        .anyMatch(month ->
                                                month.at("/work/parked").asLong() > 0)),
                        Table.of(months)
                                .first(months.size())
                                .date("month")
                                .linked("/backoffice/quantities?month={month}")
                                .status("state")
                                .number("sums.highPriceQuarterHours", "")
                                .number("sums.shortfallRmw", "rMW", 3)
                                .number("sums.surplusRmw", "rMW", 3)
                                .number("sums.version", "")
                                .action(month -> Form.post(
                                                "closing.determine",
                                                API + "/availability-months/{}/determination-requests",
                                                month.path("month"))
                                        .when(Set.of("ready", "parked")
                                                .contains(month.path("state").asString()))));
    }

    private static JsonNode withState(JsonNode month) {
        return month.asObject().deepCopy().put("state", stateOf(month));
    }

    private static String stateOf(JsonNode month) {
        if (month.at("/work/due").asLong() > 0) {
            return "determining";
        }
        if (month.at("/work/parked").asLong() > 0) {
            return "parked";
        }
        if (month.hasNonNull("sums")) {
            return "determined";
        }
        if (!month.path("ended").asBoolean()) {
            return "to-come";
        }
        return month.path("obstacles").isEmpty() ? "ready" : "blocked";
    }

    private static Table disputes(Table table) {
        return table.deadline("answerBy")
                .link("bid", "/backoffice/quantities/{month}/{bid}")
                .date("month")
                .text("bidder")
                .date("disputedAt");
    }
}
