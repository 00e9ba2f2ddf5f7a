package stromvkg.platform.portal.prequalification;

import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Controller;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.Link;
import stromvkg.platform.portal.block.Section;
import stromvkg.platform.portal.block.Table;
import stromvkg.platform.portal.frame.StartPanel;
import stromvkg.platform.portal.visit.PageArea;
import stromvkg.platform.portal.visit.Visit;
import tools.jackson.databind.JsonNode;

/** What prequalification puts on the start pages. */
@Controller
class StartPanels {
    private static final int ROWS = 5;

    /** Leads a newcomer on until it has applied, or has won without an application. */
    @StartPanel(areas = PageArea.BIDDER, order = 1)
    Block guide(Visit visit) {
        if (has(visit, "~/applications?size=1") || has(visit, "~/completions?size=1")) {
            return Block.NONE;
        }
        boolean described = visit.find("/api/v1/bidder")
                .filter(bidder -> bidder.get("missing").isEmpty())
                .isPresent();
        JsonNode plant = visit.get("~/plants?size=1").at("/items/0/id");
        Link next = !described
                ? Link.to("guide.describe", OrganisationPages.PAGE)
                : plant.isMissingNode()
                        ? Link.to("plant.new", "/bidder/plant-registration")
                        : Link.to("guide.continue", Step.APPLICATION.page(plant));
        return Section.of(
                "guide",
                Table.of(List.of(
                                stage("organisation", described),
                                stage("plant", !plant.isMissingNode()),
                                stage("application", false)))
                        .code("stage")
                        .status("done")
                        .label("status"),
                Block.actions(next.primary(), Link.to("guide.rules", "/public/prequalification")));
    }

    @StartPanel(
            areas = {PageArea.BIDDER, PageArea.BACK_OFFICE},
            order = 20)
    Block waiting(Visit visit) {
        return Block.all(
                Section.of(
                                "applications.open",
                                ApplicationPages.queue(visit).first(ROWS),
                                Block.actions(Link.to("show-all", "~/applications")))
                        .when(has(visit, ApplicationPages.OPEN + "&size=1")),
                Section.of(
                                "completions.applied",
                                CompletionPages.queue(visit).first(ROWS),
                                Block.actions(Link.to("show-all", "~/completions")))
                        .when(has(visit, CompletionPages.APPLIED + "&size=1")));
    }

    private static Map<String, String> stage(String name, boolean done) {
        return Map.of("stage", name, "done", done ? "yes" : "no");
    }

    private static boolean has(Visit visit, String list) {
        return !visit.get(list).get("items").isEmpty();
    }
}
