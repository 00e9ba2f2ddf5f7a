package stromvkg.platform.portal.availability;

import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PathVariable;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.Cell;
import stromvkg.platform.portal.block.Facts;
import stromvkg.platform.portal.block.Form;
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
import tools.jackson.databind.JsonNode;

/** § 67: a provider applies for an outage, and the TSO decides. */
@Controller
class OutagePages {
    private static final String OFFICE = "/api/v1/backoffice/outages/";

    static Block tabs() {
        return Link.tabs(Link.to("outages", "~/outages"), Link.to("force-majeure", "~/force-majeure"));
    }

    /** These have no deadline, so the list of what is due does not have them. */
    @StartPanel(
            areas = {PageArea.BIDDER, PageArea.BACK_OFFICE},
            order = 56)
    Block awaitingInformation(Visit visit) {
        JsonNode open =
                visit.get("~/outages?status=awaiting-information&size=5").path("items");
        return Section.of(
                        "outages.panel",
                        Table.of(open)
                                .link("plant", "~/outages/{id}")
                                .date("months", "appliedOn")
                                .status("status"))
                .when(!open.isEmpty());
    }

    @MenuEntry(label = "outages.menu", order = 530)
    @PageMapping({"/bidder/outages", "/backoffice/outages"})
    Screen list(Visit visit) {
        return Screen.of("outages")
                .add(
                        tabs(),
                        Table.from("~/outages")
                                .link("plant", "~/outages/{id}")
                                .date("months", "appliedOn", "decideBy")
                                .status("status")
                                .filter(
                                        "status",
                                        "pending",
                                        "awaiting-information",
                                        "granted",
                                        "deemed-granted",
                                        "refused",
                                        "withdrawn")
                                .empty("outages.none"),
                        Section.of(
                                "outages.new",
                                Form.post("outages.apply", "/api/v1/outages")
                                        .select("plant", MeterPages.plants(visit), "plant.id", "{plant.id}")
                                        .month("firstMonth")
                                        .month("lastMonth")
                                        .optional()
                                        .body(Periods::listMonths)
                                        .then("~/outages/{id}")));
    }

    @PageMapping({"/bidder/outages/{id}", "/backoffice/outages/{id}"})
    Screen outage(Visit visit, @PathVariable String id) {
        JsonNode outage = visit.get("~/outages/{}", id);
        String status = outage.path("status").asString();
        boolean pending = status.equals("pending");
        boolean asked = status.equals("awaiting-information");
        return Screen.of("outage.title", outage.path("plant"))
                .under("outages", "~/outages")
                .actions(Cell.badge("status", status))
                .add(
                        Note.info(
                                        "outage.deemed",
                                        visit.formats()
                                                .time(outage.path("decideBy").asString()))
                                .when(pending),
                        Section.of(
                                "outage.application",
                                Facts.of(outage)
                                        .text("bidder")
                                        .code("zone")
                                        .date("months", "appliedOn", "decideBy")
                                        .text("reason")
                                        .label("tso-says")),
                        Section.of(
                                "outage.information",
                                Block.all(outage.path("information")
                                        .valueStream()
                                        .map(text -> Note.plain(text.asString()))
                                        .toList()),
                                Form.post("outage.inform", "/api/v1/outages/{}/information", id)
                                        .textarea("text")
                                        .label("outage.information")
                                        .when(asked)),
                        Block.all(providerActions(id, pending), decision(id)).when(pending || asked));
    }

    private static Block providerActions(String id, boolean pending) {
        return Block.actions(
                Form.post("outage.extend", "/api/v1/outages/{}/extension", id)
                        .date("until")
                        .folded()
                        .when(pending),
                Form.post("outage.withdraw", "/api/v1/outages/{}/withdrawal", id)
                        .danger());
    }

    private static Block decision(String id) {
        return Section.of(
                "outage.decision",
                Block.actions(
                        Form.post("outage.grant", OFFICE + "{}/decision", id)
                                .fixed("granted", true)
                                .folded(),
                        Form.post("outage.ask", OFFICE + "{}/information-request", id)
                                .textarea("reason")
                                .folded(),
                        Form.post("outage.refuse", OFFICE + "{}/decision", id)
                                .fixed("granted", false)
                                .textarea("reason")
                                .danger()));
    }
}
