package stromvkg.platform.portal.prequalification;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.Note;
import stromvkg.platform.portal.block.Table;
import stromvkg.platform.portal.visit.JsonPaths;
import stromvkg.platform.portal.visit.Visit;
import tools.jackson.databind.JsonNode;

/** What a bidder states beside what the Marktstammdatenregister has, field by field. */
final class Comparisons {
    private record Line(
            String of,
            String detail,
            @Nullable String stated,
            @Nullable String registered,
            String outcome) {}

    private Comparisons() {}

    static Block ofPlant(Visit visit, String id) {
        JsonNode check = visit.get("~/plants/{}/check", id);
        JsonNode shared = check.get("listedByOthers");
        return Block.all(
                Note.warning(
                                "comparison.shared",
                                shared.valueStream().map(JsonNode::asString).collect(Collectors.joining(", ")))
                        .when(!shared.isEmpty()),
                table(visit, id, check.get("register")));
    }

    static Block ofBidder(Visit visit, String id) {
        return table(visit, id, visit.get("/api/v1/backoffice/bidders/{}/check", id));
    }

    /** Nothing unless the register has the bidder. */
    static Block ofOwnOrganisation(Visit visit) {
        return visit.find("/api/v1/bidder/check")
                .filter(fields -> !fields.isEmpty())
                .map(fields -> table(visit, "", fields))
                .orElse(Block.NONE);
    }

    private static Block table(Visit visit, String of, JsonNode fields) {
        if (fields.isEmpty()) {
            return Note.text("comparison.none");
        }
        return Table.of(fields.valueStream()
                        .map(field -> line(visit, of, field))
                        .toList())
                .first(fields.size())
                .text("detail", "stated", "registered")
                .status("outcome")
                .label("comparison.outcome");
    }

    private static Line line(Visit visit, String of, JsonNode field) {
        String name = field.get("field").asString();
        return new Line(
                of,
                visit.text(name),
                worded(visit, name, field.path("stated")),
                worded(visit, name, field.path("registered")),
                field.get("outcome").asString());
    }

    private static @Nullable String worded(Visit visit, String field, JsonNode value) {
        if (JsonPaths.isAbsent(value)) {
            return null;
        }
        String text = value.asString();
        return switch (field) {
            case "technology", "voltage", "state" ->
                Arrays.stream(text.split(", "))
                        .map(code -> visit.code(field, code))
                        .collect(Collectors.joining(" / "));
            case "installedMw" -> visit.formats().quantity(new BigDecimal(text), "MW");
            case "storageMwh" -> visit.formats().quantity(new BigDecimal(text), "MWh");
            case "country" -> Inputs.countryName(text, visit);
            default -> text;
        };
    }
}
