package stromvkg.platform.portal.prequalification;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Controller;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.Facts;
import stromvkg.platform.portal.block.Form;
import stromvkg.platform.portal.block.Link;
import stromvkg.platform.portal.block.Note;
import stromvkg.platform.portal.block.Section;
import stromvkg.platform.portal.block.Table;
import stromvkg.platform.portal.frame.MenuEntry;
import stromvkg.platform.portal.frame.PageMapping;
import stromvkg.platform.portal.frame.Screen;
import stromvkg.platform.portal.visit.Visit;
import stromvkg.rules.prequalification.Evidence;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.MissingNode;

/** What holds for all applications: windows, formats, minimum contents and agreements on plants abroad. */
@Controller
class RulePages {
    static final String WINDOWS = "/api/v1/public/prequalification-windows";

    private static final String REQUIREMENTS = "/api/v1/public/evidence-requirements";
    private static final String RESULTS = "/api/v1/public/prequalification-results";

    @MenuEntry(label = "prequalification", order = 200)
    @PageMapping("/public/prequalification")
    Screen published(Visit visit) {
        return Screen.of("how-to-prequalify")
                .add(
                        Section.of("windows", windows(visit)),
                        Section.of(
                                "file-formats",
                                Facts.of(Map.of())
                                        .computed("document", none -> visit.text("document.hint"))
                                        .computed("profile-file", none -> visit.text("profile-file.hint"))
                                        .computed("plant-table", none -> visit.text("plant-table.hint"))
                                        .computed("unit-table", none -> visit.text("unit-table.hint")),
                                Block.actions(
                                        Link.download(
                                                "template.plants", "/api/v1/public/prequalification-templates/plants"),
                                        Link.download(
                                                "template.units", "/api/v1/public/prequalification-templates/units"))),
                        Section.of("evidence.requirements", requirements()),
                        Section.of("agreements", agreements(visit)),
                        Section.of(
                                        "published-results",
                                        Table.from(RESULTS)
                                                .text("bidder", "plants")
                                                .code("kind")
                                                .date("bidDate")
                                                .status("status"))
                                .when(!visit.get(RESULTS + "?size=1")
                                        .get("items")
                                        .isEmpty()));
    }

    @MenuEntry(label = "evidence-rules", order = 270)
    @PageMapping("/backoffice/evidence-requirements")
    Screen ofTsos(Visit visit) {
        Form agreement = Form.put("agreement.record", "~/cross-border-agreements/{country}");
        return Screen.of("evidence-rules")
                .add(
                        Section.of(
                                "evidence.requirements",
                                requirements(),
                                Form.put("requirement.publish", "~/evidence-requirements/{kind}")
                                        .select("kind", Evidence.Kind.class)
                                        .label("evidence-kind")
                                        .textarea("text")
                                        .label("requirement")
                                        .folded()),
                        Section.of(
                                "agreements",
                                agreements(visit),
                                Inputs.country(agreement, "country", MissingNode.getInstance(), visit)
                                        .text("reference")
                                        .label("agreement")
                                        .folded()));
    }

    @MenuEntry(label = "windows", order = 200)
    @PageMapping("/admin/prequalification-windows")
    Screen ofRegulator(Visit visit) {
        List<Map<String, String>> ahead = visit.get(WINDOWS)
                .get("rounds")
                .valueStream()
                .map(round -> LocalDate.parse(round.get("bidDate").asString()))
                .filter(day -> !day.isBefore(visit.today()))
                .map(day ->
                        Map.of("day", day.toString(), "text", visit.formats().day(day)))
                .toList();
        return Screen.of("windows")
                .add(
                        Section.of("windows.present", windows(visit)),
                        Section.of(
                                "windows.add",
                                Form.post("save", "~/prequalification-windows")
                                        .date("bidDate")
                                        .select("replaces", ahead, "day", "{text}")
                                        .optional()));
    }

    static Block windows(Visit visit) {
        JsonNode windows = visit.get(WINDOWS);
        return Block.all(
                Table.of(windows.get("rounds"))
                        .date("bidDate", "opensOn", "closesOn", "decisionBy")
                        .text("provisionalOnly"),
                Note.text(
                        "windows.any-time",
                        visit.formats().time(windows.get("anyTimeFrom").asString())));
    }

    static Table requirements() {
        return Table.from(REQUIREMENTS)
                .code("kind")
                .label("evidence-kind")
                .text("text")
                .label("requirement")
                .date("since")
                .label("validFrom")
                .empty("requirements.none");
    }

    private static Table agreements(Visit visit) {
        return Table.from("/api/v1/public/cross-border-agreements")
                .computed(
                        "country", row -> Inputs.countryName(row.get("country").asString(), visit))
                .text("reference")
                .label("agreement")
                .empty("agreements.none");
    }
}
