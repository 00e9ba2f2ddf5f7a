package stromvkg.auction.clearing;

import java.util.Set;
import stromvkg.auction.exclusion.Decision;
import stromvkg.formats.json.Json;
import stromvkg.rules.common.Finding;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A clearing without the platform's own sentences, so that neither a fingerprint nor an approval depends on wording. */
final class ClearingFigures {
    /** The readings follow from the bid date, and their effects from the rest. */
    private static final Set<String> EXPLANATIONS = Set.of("derivation", "derivations", "readings", "chosenReadings");

    private ClearingFigures() {}

    static String of(ClearedRound cleared) {
        JsonNode tree = Json.MAPPER.valueToTree(cleared);
        strip(tree);
        return Json.write(tree);
    }

    /** The reasons that staff gave for an exclusion are an input, and stay. */
    private static void strip(JsonNode node) {
        if (node instanceof ObjectNode object) {
            object.remove(EXPLANATIONS);
            if (object.has("code")
                    && object.has("message")
                    && !Decision.isBehind(Json.MAPPER.treeToValue(object, Finding.class))) {
                object.retain("code");
            }
        }
        node.forEach(ClearingFigures::strip);
    }
}
