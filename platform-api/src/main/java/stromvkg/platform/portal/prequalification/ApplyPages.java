package stromvkg.platform.portal.prequalification;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PathVariable;
import stromvkg.formats.json.Json;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.Findings;
import stromvkg.platform.portal.block.Form;
import stromvkg.platform.portal.block.Link;
import stromvkg.platform.portal.block.Note;
import stromvkg.platform.portal.block.Section;
import stromvkg.platform.portal.frame.PageMapping;
import stromvkg.platform.portal.frame.Screen;
import stromvkg.platform.portal.visit.JsonPaths;
import stromvkg.platform.portal.visit.Visit;
import stromvkg.rules.prequalification.PrequalificationKind;
import stromvkg.rules.prequalification.Timetable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The last step: which application can be made today, what it would lack, and its submission. */
@Controller
class ApplyPages {
    /** An application that can be made. Without a bid date it is one outside a round. */
    private record Option(
            PrequalificationKind kind, @Nullable LocalDate bidDate) {
        String code() {
            return bidDate == null ? kind.code() : kind.code() + "-" + bidDate;
        }

        String text(Visit visit) {
            return bidDate == null
                    ? visit.text("option.any-time")
                    : visit.text("option." + kind.code(), visit.formats().day(bidDate));
        }

        ObjectNode request(String subject, String id) {
            return ((ObjectNode) JsonPaths.json(this)).put(subject, id).put("consent", true);
        }
    }

    @PageMapping("/bidder/plants/{id}/application")
    Screen forPlant(Visit visit, @PathVariable String id) {
        PlantFile plant = PlantFile.of(visit, id);
        Screen screen = plant.screen(visit, Step.APPLICATION);
        JsonNode pool = plant.json().path("pool");
        if (!JsonPaths.isAbsent(pool)) {
            return screen.add(
                    Note.info("apply.by-pool", pool),
                    Block.actions(Link.to("apply.for-pool", "/bidder/pools/{}/application", pool)
                            .primary()));
        }
        return screen.add(application(visit, "plant", id, plant.isBeingBuilt()));
    }

    @PageMapping("/bidder/pools/{id}/application")
    Screen forPool(Visit visit, @PathVariable String id) {
        boolean beingBuilt = visit.list("/api/v1/plants?pool={}", id).stream()
                .anyMatch(plant -> new PlantFile(plant).isBeingBuilt());
        return Screen.of("page.application", visit.get("/api/v1/pools/{}", id).get("name"))
                .under("pools", "/bidder/pools")
                .under(Link.named(id, "/bidder/pools/{}", id))
                .add(application(visit, "pool", id, beingBuilt));
    }

    /** The documents that an application for the plant would lack, as far as it is built. */
    static List<JsonNode> missingDocuments(Visit visit, PlantFile plant) {
        Option likely =
                new Option(plant.isBeingBuilt() ? PrequalificationKind.PROVISIONAL : PrequalificationKind.FULL, null);
        return dryRun(visit, likely.request("plant", plant.id()))
                .at("/assessment/defects")
                .valueStream()
                .filter(finding ->
                        finding.path("place").asString("").matches("plants/[^/]+/evidence/(?!load-profile).*"))
                .toList();
    }

    private static Block application(Visit visit, String subject, String id, boolean beingBuilt) {
        List<Option> options = options(visit, beingBuilt);
        if (options.isEmpty()) {
            return Block.all(Note.info("apply.closed"), Section.of("windows", RulePages.windows(visit)));
        }
        Option chosen = options.stream()
                .filter(option -> visit.parameter("option").equals(Optional.of(option.code())))
                .findFirst()
                .orElse(options.get(0));
        JsonNode dryRun = dryRun(visit, chosen.request(subject, id));
        JsonNode obstacles = dryRun.get("obstacles");
        Form submit = Form.post("apply.submit", "/api/v1/applications")
                .checkbox("consent")
                .then("/bidder/applications/{application.id}");
        chosen.request(subject, id).remove(List.of("consent")).forEachEntry(submit::fixed);
        return Block.all(
                Section.of(
                        "apply.which",
                        Note.plain(chosen.text(visit)),
                        Block.actions(options.stream()
                                .filter(option -> !option.equals(chosen))
                                .map(option -> Link.named(
                                        visit.text("option.instead", option.text(visit)),
                                        visit.addressWith("option", option.code())))
                                .toArray(Block[]::new))),
                Assessments.of(visit, dryRun.get("assessment")),
                Section.of(
                        "apply.send",
                        obstacles.isEmpty()
                                ? Block.all(
                                        Note.warning("apply.incomplete")
                                                .when(!Assessments.isComplete(dryRun.get("assessment"))),
                                        submit)
                                : Block.all(
                                        Findings.of(obstacles
                                                .valueStream()
                                                .map(obstacle -> ((ObjectNode) obstacle).without("place"))
                                                .toList()),
                                        Block.actions(Link.to("applications", "/bidder/applications")))));
    }

    /** Those that suit the plant come first. */
    private static List<Option> options(Visit visit, boolean beingBuilt) {
        JsonNode windows = visit.get(RulePages.WINDOWS);
        LocalDate today = visit.today();
        List<Option> options = new ArrayList<>();
        for (JsonNode round : windows.get("rounds")) {
            Timetable.Window window = Json.MAPPER.treeToValue(round, Timetable.Window.class);
            if (!today.isBefore(window.opensOn()) && !today.isAfter(window.closesOn())) {
                if (!window.provisionalOnly()) {
                    options.add(new Option(PrequalificationKind.FULL, window.bidDate()));
                }
                options.add(new Option(PrequalificationKind.PROVISIONAL, window.bidDate()));
            }
        }
        if (!today.isBefore(LocalDate.parse(windows.get("anyTimeFrom").asString()))) {
            options.add(new Option(PrequalificationKind.FULL, null));
        }
        options.sort(Comparator.comparing(option -> beingBuilt && option.kind() == PrequalificationKind.FULL));
        return options;
    }

    private static JsonNode dryRun(Visit visit, ObjectNode request) {
        return visit.api().post("/api/v1/application-checks", request).json();
    }
}
