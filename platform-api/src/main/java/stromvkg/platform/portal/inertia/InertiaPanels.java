package stromvkg.platform.portal.inertia;

import static stromvkg.platform.portal.inertia.InertiaBlocks.HOME;

import java.util.List;
import org.springframework.stereotype.Controller;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.Link;
import stromvkg.platform.portal.block.Section;
import stromvkg.platform.portal.block.Table;
import stromvkg.platform.portal.frame.StartPanel;
import stromvkg.platform.portal.visit.PageArea;
import stromvkg.platform.portal.visit.Visit;
import tools.jackson.databind.JsonNode;

/** What is to be done for Momentanreserve, on the start pages. A provider's deadlines are in its calendar. */
@Controller
class InertiaPanels {
    private static final int ROWS = 5;

    @StartPanel(areas = PageArea.BIDDER, order = 80)
    Block availability(Visit visit) {
        List<JsonNode> running = List.copyOf(visit.get(HOME + "/periods?status=running&size={}", ROWS)
                .get("items")
                .values());
        return Section.of(
                        "inertia.panel",
                        Table.of(running)
                                .link("unit", InertiaBlocks.PERIOD)
                                .percent("running.soFar")
                                .status("outlook")
                                .first(ROWS))
                .when(!running.isEmpty());
    }

    @StartPanel(areas = PageArea.BACK_OFFICE, order = 80)
    Block tasks(Visit visit) {
        Block[] links = {
            task(visit, "inertia.task.contracts", "/contracts?status=requested", "/contracts"),
            task(visit, "inertia.task.units", "/units?status=requested", "/units?status=requested"),
            task(visit, "inertia.task.files", "/files?status=in-review", "/files?status=in-review"),
            task(visit, "inertia.task.minutes", "/minute-requests?status=delivered", "/files"),
            task(visit, "inertia.task.ready", "/periods?status=ready", "?status=ready"),
            task(visit, "inertia.task.changed", "/periods?status=changed", "?status=changed"),
            task(visit, "inertia.task.prepared", "/periods?status=prepared", "?status=prepared")
        };
        return Section.of("inertia.panel", Block.actions(links));
    }

    private static Block task(Visit visit, String key, String list, String page) {
        long count = visit.get(HOME + list + "&size=1").get("total").asLong();
        return Link.named(visit.text(key, count), HOME + page).when(count > 0);
    }
}
