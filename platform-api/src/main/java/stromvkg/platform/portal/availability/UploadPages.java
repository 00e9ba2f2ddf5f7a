package stromvkg.platform.portal.availability;

import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PathVariable;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.Facts;
import stromvkg.platform.portal.block.Findings;
import stromvkg.platform.portal.block.Form;
import stromvkg.platform.portal.block.Link;
import stromvkg.platform.portal.block.Note;
import stromvkg.platform.portal.block.Section;
import stromvkg.platform.portal.block.Table;
import stromvkg.platform.portal.frame.PageMapping;
import stromvkg.platform.portal.frame.Screen;
import stromvkg.platform.portal.frame.StartPanel;
import stromvkg.platform.portal.visit.PageArea;
import stromvkg.platform.portal.visit.Visit;
import tools.jackson.databind.JsonNode;

/** Uploaded files: what each has changed, the TSO's review, and taking one back. */
@Controller
class UploadPages {
    private static final int SHOWN = 5;

    @StartPanel(
            areas = {PageArea.BIDDER, PageArea.BACK_OFFICE},
            order = 51)
    Block waiting(Visit visit) {
        JsonNode queue = visit.get("~/uploads?status=waiting&size=" + SHOWN).path("items");
        return Section.of(
                        "uploads.waiting",
                        Table.of(queue)
                                .link("fileName", "~/uploads/{id}")
                                .code("content")
                                .text("bidder")
                                .date("at"),
                        Block.actions(Link.to("show-all", "~/uploads?status=waiting")))
                .when(!queue.isEmpty());
    }

    @PageMapping({"/bidder/uploads", "/backoffice/uploads"})
    Screen uploads() {
        return Screen.of("uploads")
                .add(
                        MeterPages.tabs(),
                        Uploading.list().filter("status", "waiting", "accepted", "rejected", "taken-back"));
    }

    @PageMapping({"/bidder/uploads/{id}", "/backoffice/uploads/{id}"})
    Screen upload(Visit visit, @PathVariable String id) {
        JsonNode upload = visit.get("~/uploads/{}", id);
        String status = upload.path("status").asString();
        boolean waits = status.equals("waiting");
        boolean decided = !upload.path("decisions").isEmpty();
        List<Map<String, JsonNode>> plants = upload.path("plants")
                .valueStream()
                .map(plant -> Map.of("plant", plant))
                .toList();
        return Screen.of("upload.title", upload.path("fileName"))
                .under("uploads", "~/uploads")
                .add(
                        Note.warning("upload.waits").when(waits),
                        Findings.of(Uploading.remarks(upload)),
                        Section.of(
                                "upload.stored",
                                Facts.of(upload)
                                        .status("status")
                                        .code("content")
                                        .date("at")
                                        .text("bidder")
                                        .number("changed", "")
                                        .text("hash"),
                                Block.actions(
                                        Link.download("upload.download", "~/uploads/{}/file", id)
                                                .when(upload.path("fileKept").asBoolean()),
                                        review("upload.accept", id, true).when(waits),
                                        review("upload.reject", id, false).when(waits),
                                        decision(Form.post("upload.take-back", "~/uploads/{}/withdrawal", id))
                                                .when(waits || status.equals("accepted")))),
                        Section.of(
                                        "upload.decisions",
                                        Table.of(upload.path("decisions"))
                                                .date("at")
                                                .status("status")
                                                .computed("upload.by", decision -> party(visit, decision))
                                                .text("reason"))
                                .when(decided),
                        Section.of(
                                        waits
                                                ? "upload.would-change"
                                                : decided ? "upload.decision-changed" : "upload.has-changed",
                                        Uploading.outcome(upload))
                                .when(upload.hasNonNull("outcome")),
                        Uploading.reports(upload),
                        Section.of("metered-plants", Table.of(plants).link("plant", "~/series/{plant}"))
                                .when(!plants.isEmpty()));
    }

    private static Form review(String key, String id, boolean accepted) {
        return decision(
                Form.post(key, "/api/v1/backoffice/uploads/{}/review", id).fixed("accepted", accepted));
    }

    private static Form decision(Form form) {
        return form.textarea("reason").folded().previewed(Uploading::outcome);
    }

    /** A party is written as its sort and its id, with a colon between them. */
    private static String party(Visit visit, JsonNode decision) {
        String party = decision.path("by").asString();
        String id = party.substring(party.indexOf(':') + 1);
        return party.startsWith("tso:") ? visit.code("zone", id) : id;
    }
}
