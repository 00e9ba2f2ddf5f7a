package stromvkg.platform.portal.availability;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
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
    private static final String CAUSE = "force-majeure.cause";
    private static final String OFFICE = "/api/v1/backoffice/force-majeure/{}/";

    @StartPanel(areas = PageArea.BACK_OFFICE, order = 58)
    Block undecided(Visit visit) {
        JsonNode open = visit.get("~/force-majeure?status=pending&size=5").path("items");
        return Section.of("force-majeure.panel", notices(Table.of(open))).when(!open.isEmpty());
    }

    @PageMapping({"/bidder/force-majeure", "/backoffice/force-majeure"})
    Screen list(Visit visit) {
        Form give = Form.post("force-majeure.give", "/api/v1/force-majeure")
                .select("plant", MeterPages.plants(visit), "plant.id", "{plant.id}");
        return Screen.of("force-majeure")
                .add(
                        OutagePages.tabs(),
                        notices(Table.from("~/force-majeure"))
                                .status("status")
                                .filter("status", "pending", "recognised", "rejected", "withdrawn")
                                .empty("force-majeure.none"),
                        Section.of(
                                "force-majeure.new", claim(give, BigDecimal.ONE).then("~/force-majeure/{id}")));
    }

    @PageMapping({"/bidder/force-majeure/{id}", "/backoffice/force-majeure/{id}"})
    Screen notice(Visit visit, @PathVariable String id) {
        JsonNode notice = visit.get("~/force-majeure/{}", id);
        String status = notice.path("status").asString();
        boolean standing = !status.equals("withdrawn");
        List<JsonNode> overlapping = standing ? visit.list("~/force-majeure?overlapping={}", id) : List.of();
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
                                        .text("recognised.cause")
                                        .label(CAUSE)
                                        .text("reason")
                                        .label("tso-says")),
                        Section.of(
                                        "force-majeure.still-recognised",
                                        Facts.of(notice)
                                                .date("recognised.span.start", "recognised.span.end")
                                                .percent("recognised.share"))
                                .when(!status.equals("recognised") && notice.hasNonNull("recognised")),
                        Section.of(
                                "evidence", Note.plain(notice.path("evidence").asString())),
                        Section.of(
                                        "force-majeure.overlapping",
                                        notices(Table.of(overlapping))
                                                .text("recognised.cause")
                                                .label(CAUSE)
                                                .status("status"))
                                .when(!overlapping.isEmpty()),
                        decision(notice, id, !overlapping.isEmpty()).when(status.equals("pending")),
                        afterRecognition(notice, id, !overlapping.isEmpty()).when(notice.hasNonNull("recognised")),
                        providerActions(notice, id).when(standing),
                        Section.of(
                                        "force-majeure.earlier",
                                        Table.of(notice.path("earlier"))
                                                .date("notifiedOn", "forceMajeure.span.start", "forceMajeure.span.end")
                                                .percent("forceMajeure.share")
                                                .text("evidence"))
                                .when(!notice.path("earlier").isEmpty()));
    }

    private static Block decision(JsonNode notice, String id, boolean overlaps) {
        int amendments = notice.path("earlier").size();
        Form recognise = Form.post("force-majeure.recognise", OFFICE + "decision", id)
                .fixed("recognised", true)
                .fixed("amendments", amendments)
                .textarea("reason")
                .optional();
        return Section.of(
                "force-majeure.decision",
                Block.actions(
                        (overlaps ? cause(recognise, notice) : recognise).folded(),
                        Form.post("force-majeure.reject", OFFICE + "decision", id)
                                .fixed("recognised", false)
                                .fixed("amendments", amendments)
                                .textarea("reason")
                                .danger()));
    }

    private static Block afterRecognition(JsonNode notice, String id, boolean overlaps) {
        return Section.of(
                "force-majeure.recognition",
                Block.actions(
                        cause(Form.post("force-majeure.name-cause", OFFICE + "cause", id), notice)
                                .folded()
                                .when(overlaps),
                        Form.post("force-majeure.revoke", OFFICE + "revocation", id)
                                .textarea("reason")
                                .danger()));
    }

    private static Block providerActions(JsonNode notice, String id) {
        Form amend = Form.post("force-majeure.amend", "/api/v1/force-majeure/{}/amendment", id)
                .values(Map.of(
                        "start",
                        notice.at("/forceMajeure/span/start"),
                        "end",
                        notice.at("/forceMajeure/span/end"),
                        "knownOn",
                        notice.path("knownOn"),
                        "evidence",
                        notice.path("evidence")));
        return Section.of(
                "force-majeure.change",
                Block.actions(
                        claim(amend, notice.at("/forceMajeure/share").asDecimal())
                                .folded(),
                        Form.post("force-majeure.withdraw", "/api/v1/force-majeure/{}/withdrawal", id)
                                .danger()));
    }

    private static Form claim(Form form, BigDecimal share) {
        return form.number("share", "%")
                .value(share.movePointRight(2))
                .dateTime("start", "end")
                .date("knownOn")
                .textarea("evidence")
                .body(body -> body.put("share", body.path("share").asDecimal().movePointLeft(2)));
    }

    private static Form cause(Form form, JsonNode notice) {
        return form.text("cause")
                .label(CAUSE)
                .value(notice.at("/recognised/cause").asString(""))
                .optional();
    }

    private static Table notices(Table table) {
        return table.link("forceMajeure.plant", "~/force-majeure/{id}")
                .date("forceMajeure.span.start", "forceMajeure.span.end")
                .percent("forceMajeure.share")
                .date("notifiedOn");
    }
}
