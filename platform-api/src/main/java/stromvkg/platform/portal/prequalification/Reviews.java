package stromvkg.platform.portal.prequalification;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.Facts;
import stromvkg.platform.portal.block.Form;
import stromvkg.platform.portal.block.Note;
import stromvkg.platform.portal.block.Section;
import stromvkg.platform.portal.block.Table;
import stromvkg.platform.portal.visit.Visit;
import tools.jackson.databind.JsonNode;

/** What the review of an application and that of a completion have in common. */
final class Reviews {
    /** The plants of a larger pool are reached by their links. */
    private static final int MOST_PLANTS_SHOWN = 5;

    private Reviews() {}

    /** Whether the bidder still owes an answer to the TSO's last request. */
    static Optional<JsonNode> openRequest(JsonNode review) {
        return review.path("steps")
                .valueStream()
                .reduce((earlier, later) -> later)
                .filter(step -> Set.of("cure-period", "further-evidence", "inspection")
                        .contains(step.get("kind").asString()));
    }

    static String turn(Visit visit, JsonNode review) {
        return visit.text(
                openRequest(review).isPresent()
                        ? "turn.bidder"
                        : review.path("steps").isEmpty() ? "turn.new" : "turn.tso");
    }

    static Block request(JsonNode review) {
        return openRequest(review)
                .<Block>map(step -> Section.of(
                        "request",
                        Facts.of(step).code("kind").deadline("until"),
                        Note.plain(step.get("text").asString())))
                .orElse(Block.NONE);
    }

    static Block history(JsonNode review) {
        return Section.of(
                        "review.history",
                        Table.of(review.path("steps"))
                                .date("on")
                                .code("kind")
                                .text("text")
                                .label("message")
                                .date("until")
                                .text("by"))
                .when(!review.path("steps").isEmpty());
    }

    /** For each plant: the comparison with the register, its documents and all its details. */
    static Block plants(Visit visit, JsonNode ids) {
        if (ids.size() > MOST_PLANTS_SHOWN) {
            return Section.of(
                    "pool.members",
                    Table.of(ids.valueStream().map(id -> Map.of("plant", id)).toList())
                            .link("plant", "~/plants/{plant}"));
        }
        return Block.all(ids.valueStream()
                .flatMap(id -> visit.find("~/plants/{}", id).stream())
                .map(PlantFile::new)
                .map(plant -> Section.of(
                                "review.plant",
                                Section.of("comparison", Comparisons.ofPlant(visit, plant.id())),
                                Section.of(
                                        "step.evidence",
                                        EvidencePages.documents(plant, false),
                                        PlantPages.measurements(plant)),
                                Section.of("plant.details", PlantPages.details(visit, plant))
                                        .folded())
                        .about(plant.name()))
                .toList());
    }

    /**
     * The TSO's steps and its decision on the matter at this path.
     *
     * @param version what the page has shown; a decision on an older one is refused
     * @param grantable whether nothing but the assessment stands in the way of a grant
     */
    static Block forms(String path, JsonNode assessment, JsonNode version, boolean grantable) {
        Form grant = Form.post("decide.grant", path + "/decision")
                .fixed("grant", true)
                .fixed("version", version)
                .textarea("reasons");
        if (!assessment.path("doubts").isEmpty()) {
            grant.textarea("doubtsSettledBy");
        }
        return Section.of(
                "decide",
                grantable && Assessments.isComplete(assessment) ? grant : Note.warning("decide.barred"),
                Block.actions(
                        Form.post("decide.cure", path + "/steps")
                                .fixed("kind", "cure-period")
                                .textarea("text")
                                .label("message")
                                .date("until")
                                .label("cure-until")
                                .folded(),
                        Form.post("decide.step", path + "/steps")
                                .select(
                                        "kind",
                                        "further-evidence",
                                        "inspection",
                                        "inspection-done",
                                        "inspection-refused")
                                .date("until")
                                .optional()
                                .textarea("text")
                                .label("message")
                                .folded(),
                        Form.post("decide.refuse", path + "/decision")
                                .fixed("grant", false)
                                .fixed("version", version)
                                .textarea("reasons")
                                .danger()));
    }

    static Facts verdict(JsonNode decision) {
        return Facts.of(decision).text("by", "section", "verdict.reasons", "verdict.doubtsSettledBy");
    }
}
