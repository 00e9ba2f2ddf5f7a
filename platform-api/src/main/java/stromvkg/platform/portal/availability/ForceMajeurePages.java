package stromvkg.platform.portal.availability;

import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PathVariable;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.Cell;
import stromvkg.platform.portal.block.Facts;
import stromvkg.platform.portal.block.Form;
import stromvkg.platform.portal.block.Note;
import stromvkg.platform.portal.block.Section;
import stromvkg.platform.portal.block.Table;
import stromvkg.platform.portal.frame.PageMapping;
import stromvkg.platform.portal.frame.Screen;
import stromvkg.platform.portal.frame.StartPanel;
import stromvkg.platform.portal.visit.PageArea;
import stromvkg.platform.portal.visit.Visit;
import tools.jackson.databind.JsonNode;

/** § 76(4): a provider gives notice of force majeure, and the TSO recognises or rejects it. */
@Controller
class ForceMajeurePages {
    private static final String DECISION = "/api/v1/backoffice/force-majeure/{}/decision";

    @StartPanel(areas = PageArea.BACK_OFFICE, order = 58)
    Block undecided(Visit visit) {
        JsonNode open = visit.get("~/force-majeure?status=pending&size=5").path("items");
        return Section.of("force-majeure.panel", notices(Table.of(open))).when(!open.isEmpty());
    }

    @PageMapping({"/bidder/force-majeure", "/backoffice/force-majeure"})
    Screen list(Visit visit) {
        return Screen.of("force-majeure")
                .add(
                        OutagePages.tabs(),
                        notices(Table.from("~/force-majeure"))
                                .status("status")
                                .filter("status", "pending", "recognised", "rejected")
                                .empty("force-majeure.none"),
                        Section.of(
                                "force-majeure.new",
                                Form.post("force-majeure.give", "/api/v1/force-majeure")
                                        .select("plant", MeterPages.plants(visit), "plant.id", "{plant.id}")
                                        .number("share", "%")
                                        .value(100)
                                        .dateTime("start", "end")
                                        .date("knownOn")
                                        .textarea("evidence")
                                        .body(body -> body.put(
                                                "share",
                                                body.path("share").asDecimal().movePointLeft(2)))
                                        .then("~/force-majeure/{id}")));
    }

    @PageMapping({"/bidder/force-majeure/{id}", "/backoffice/force-majeure/{id}"})
    Screen notice(Visit visit, @PathVariable String id) {
        JsonNode notice = visit.get("~/force-majeure/{}", id);
        String status = notice.path("status").asString();
        return Screen.of("force-majeure.title", notice.at("/forceMajeure/plant"))
                .under("force-majeure", "~/force-majeure")
                .actions(Cell.badge("status", status))
                .add(
                        Section.of(
                                "force-majeure.notice",
                                Facts.of(notice)
                                        .text("bidder")
                                        .date("forceMajeure.span.start", "forceMajeure.span.end")
                                        .percent("forceMajeure.share")
                                        .date("knownOn", "notifiedOn")
                                        .text("reason")
                                        .label("tso-says")),
                        Section.of(
                                "evidence", Note.plain(notice.path("evidence").asString())),
                        Section.of(
                                        "force-majeure.decision",
                                        Block.actions(
                                                Form.post("force-majeure.recognise", DECISION, id)
                                                        .fixed("recognised", true)
                                                        .textarea("reason")
                                                        .optional()
                                                        .folded(),
                                                Form.post("force-majeure.reject", DECISION, id)
                                                        .fixed("recognised", false)
                                                        .textarea("reason")
                                                        .danger()))
                                .when(status.equals("pending")));
    }

    private static Table notices(Table table) {
        return table.link("forceMajeure.plant", "~/force-majeure/{id}")
                .date("forceMajeure.span.start", "forceMajeure.span.end")
                .percent("forceMajeure.share")
                .date("notifiedOn");
    }
}
