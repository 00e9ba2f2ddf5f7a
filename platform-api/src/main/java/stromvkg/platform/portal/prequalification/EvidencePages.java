package stromvkg.platform.portal.prequalification;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PathVariable;
import stromvkg.chassis.client.ApiClient;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.Chart;
import stromvkg.platform.portal.block.Facts;
import stromvkg.platform.portal.block.Findings;
import stromvkg.platform.portal.block.Form;
import stromvkg.platform.portal.block.Note;
import stromvkg.platform.portal.block.Section;
import stromvkg.platform.portal.block.Table;
import stromvkg.platform.portal.frame.PageMapping;
import stromvkg.platform.portal.frame.Screen;
import stromvkg.platform.portal.visit.Visit;
import stromvkg.rules.prequalification.Evidence;
import tools.jackson.databind.JsonNode;

/** A plant's documents, and its load profile with what that shows. */
@Controller
class EvidencePages {
    @PageMapping("/bidder/plants/{id}/evidence")
    Screen evidence(Visit visit, @PathVariable String id) {
        PlantFile plant = PlantFile.of(visit, id);
        String[] kinds = Arrays.stream(Evidence.Kind.values())
                .filter(kind -> kind != Evidence.Kind.LOAD_PROFILE)
                .map(Evidence.Kind::code)
                .toArray(String[]::new);
        return plant.screen(visit, Step.EVIDENCE)
                .add(
                        Section.of(
                                "evidence.wanted",
                                Assessments.table(visit, ApplyPages.missingDocuments(visit, plant), false),
                                Note.info("evidence.for-bid")
                                        .when(!visit.get("~/plants/{}/check", id)
                                                .at("/facts/gridConnectionProved")
                                                .asBoolean())),
                        Section.of(
                                "evidence.add",
                                Form.post("evidence.upload", "/api/v1/plants/{}/evidence?kind={kind}&name={file}", id)
                                        .select("kind", kinds)
                                        .label("evidence-kind")
                                        .value(visit.parameter("kind").orElse(null))
                                        .file("file")
                                        .label("document")
                                        .secondary()
                                        .then(Step.EVIDENCE.page(id))),
                        Section.of("evidence.present", documents(plant, true)),
                        Section.of("evidence.requirements", RulePages.requirements())
                                .folded(),
                        Section.of(
                                        "placeholders",
                                        Form.post("placeholders.add", "/api/v1/plants/{}/placeholder-evidence", id)
                                                .secondary())
                                .folded()
                                .when(visit.market().simulated()),
                        plant.onwardFrom(Step.EVIDENCE));
    }

    @PageMapping({"/bidder/plants/{id}/load-profile", "/backoffice/plants/{id}/load-profile"})
    Screen loadProfile(Visit visit, @PathVariable String id) {
        PlantFile plant = PlantFile.of(visit, id);
        Form upload = Form.post(
                        "profile.upload",
                        "/api/v1/plants/{}/evidence?kind=load-profile&name={file}&column={column}&unit={unit}&stamp={stamp}"
                                + "&consumptionPositive={consumptionPositive}",
                        id)
                .file("file")
                .label("profile-file")
                .group("profile.options")
                .text("column")
                .label("profile-column")
                .optional()
                .select("unit", "kW", "kWh", "MW", "MWh")
                .label("profile-unit")
                .optional()
                .select("stamp", "start", "end")
                .label("profile-stamp")
                .optional()
                .checkbox("consumptionPositive")
                .secondary()
                .show(answer -> importReport(answer.get("report")));
        // Read while it is rendered, which is after an upload.
        Block summary = later -> later.find("~/plants/{}/load-profile", id)
                .map(EvidencePages::summary)
                .orElse(Note.text("profile.none"))
                .render(later);
        return plant.screen(visit, Step.LOAD_PROFILE)
                .add(
                        Section.of("profile.add", upload),
                        Section.of("profile.report", summary),
                        plant.onwardFrom(Step.LOAD_PROFILE));
    }

    static Block documents(PlantFile plant, boolean withdrawable) {
        Map<Boolean, List<JsonNode>> byPlaceholder = plant.json()
                .get("evidence")
                .valueStream()
                .collect(Collectors.partitioningBy(
                        item -> item.get("placeholder").asBoolean()));
        List<JsonNode> placeholders = byPlaceholder.getOrDefault(true, List.of());
        List<JsonNode> real = byPlaceholder.getOrDefault(false, List.of());
        Table table = table(plant, real).empty("evidence.none");
        return Block.all(
                (withdrawable ? table.action(item -> withdrawal("evidence.withdraw", plant, item)) : table)
                        .when(!real.isEmpty() || placeholders.isEmpty()),
                Note.info("placeholders.present").when(!placeholders.isEmpty()),
                withdrawable && !placeholders.isEmpty()
                        ? withdrawal("placeholders.withdraw", plant, placeholders.get(0))
                        : Block.NONE,
                Section.of("evidence.withdrawn", table(plant, plant.json().get("withdrawnEvidence")))
                        .folded()
                        .when(!plant.json().get("withdrawnEvidence").isEmpty()));
    }

    private static Table table(PlantFile plant, Iterable<JsonNode> evidence) {
        return Table.of(evidence)
                .code("kind")
                .label("evidence-kind")
                .text("fileName")
                .download("download", ApiClient.path("~/plants/{}/evidence/", plant.id()) + "{sha256}");
    }

    private static Form withdrawal(String key, PlantFile plant, JsonNode item) {
        return Form.delete(key, "/api/v1/plants/{}/evidence/{}", plant.id(), item.get("sha256"))
                .fixed("kind", item.get("kind"))
                .danger();
    }

    private static Block importReport(JsonNode report) {
        return Block.all(
                Note.success("profile.taken", report.get("file")),
                Findings.of(report.get("warnings")),
                Section.of(
                                "profile.log",
                                Facts.of(report)
                                        .text("format")
                                        .text("read")
                                        .label("report.read")
                                        .text("assumed")
                                        .label("report.assumed")
                                        .text("skipped")
                                        .label("report.skipped"))
                        .folded());
    }

    private static Block summary(JsonNode profile) {
        return Block.all(
                Facts.of(profile)
                        .text("fileName")
                        .date("firstDay", "lastDay")
                        .number("values", "")
                        .label("profile.values")
                        .number("missing", "")
                        .label("profile.missing")
                        .number("highestMw", "MW")
                        .number("lowestMw", "MW")
                        .number("levelMw", "MW")
                        .number("longestRunHours", "h"),
                Section.of(
                                "profile.gaps",
                                Table.of(profile.get("gaps")).date("from", "to").number("quarterHours", ""))
                        .when(!profile.get("gaps").isEmpty()),
                Chart.of("profile.chart", profile.get("days"), "day", "MW")
                        .line("highestMw")
                        .line("lowestMw"));
    }
}
