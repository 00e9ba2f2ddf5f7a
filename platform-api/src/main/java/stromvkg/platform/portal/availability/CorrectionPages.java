package stromvkg.platform.portal.availability;

import org.springframework.stereotype.Controller;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.Form;
import stromvkg.platform.portal.block.Note;
import stromvkg.platform.portal.block.Section;
import stromvkg.platform.portal.block.Table;
import stromvkg.platform.portal.frame.PageMapping;
import stromvkg.platform.portal.frame.Screen;
import stromvkg.platform.portal.visit.Visit;
import stromvkg.rules.market.Correction;
import tools.jackson.databind.JsonNode;

/** Anlage 6 Nr. 3.2.2: balancing energy and grid measures. The TSO reports them, and the provider sees them. */
@Controller
class CorrectionPages {
    private static final String API = "/api/v1/backoffice";

    @PageMapping({"/bidder/corrections", "/backoffice/corrections"})
    Screen corrections(Visit visit) {
        return Screen.of("corrections")
                .add(
                        MeterPages.tabs(),
                        Table.from("~/corrections")
                                .text("correction.plant")
                                .code("correction.kind")
                                .date("correction.span.start", "correction.span.end")
                                .number("correction.mw", "MW")
                                .action(CorrectionPages::withdrawal)
                                .empty("corrections.none"),
                        Section.of(
                                "corrections.one",
                                Form.post("corrections.report", API + "/corrections")
                                        .select(
                                                "corrections[0].plant",
                                                MeterPages.plants(visit),
                                                "plant.id",
                                                "{plant.id}")
                                        .label("plant")
                                        .select("corrections[0].kind", Correction.Kind.class)
                                        .label("kind")
                                        .dateTime("corrections[0].start")
                                        .label("start")
                                        .dateTime("corrections[0].end")
                                        .label("end")
                                        .number("corrections[0].mw", "MW")
                                        .label("correctedMw")),
                        Section.of(
                                        "corrections.many",
                                        Uploading.previewed(Form.post(
                                                "corrections.upload", API + "/correction-uploads?name={file}")))
                                .folded());
    }

    private static Block withdrawal(JsonNode row) {
        if (row.hasNonNull("withdrawnFor")) {
            return Note.text("corrections.withdrawn", row.path("withdrawnFor"));
        }
        return Form.post("corrections.withdraw", API + "/corrections/{}/withdrawal", row.path("id"))
                .text("reason")
                .danger();
    }
}
