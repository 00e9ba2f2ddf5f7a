package stromvkg.platform.portal.auction;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.Cell;
import stromvkg.platform.portal.block.Findings;
import stromvkg.platform.portal.block.Table;
import stromvkg.platform.portal.visit.Formats;
import stromvkg.platform.portal.visit.Visit;
import stromvkg.rules.market.RoundKind;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** What the pages of several roles show of a round. */
final class RoundBlocks {
    static final String RMW = "rMW";
    static final String PRICE = "EUR/rMW/a";

    private RoundBlocks() {}

    static boolean hasStatus(JsonNode object, String... statuses) {
        return List.of(statuses).contains(object.required("status").asString());
    }

    static Block badge(JsonNode object) {
        return Cell.badge("status", object.required("status").asString());
    }

    static boolean isKind(JsonNode round, RoundKind kind) {
        return round.required("kind").asString().equals(kind.code());
    }

    /** A row for each class; an energy-limited one lists its factors by duration. */
    static Table classes(Visit visit, JsonNode classes) {
        Formats formats = visit.formats();
        return Table.of(classes.propertyStream()
                        .map(entry -> ((ObjectNode) entry.getValue().deepCopy()).put("technology", entry.getKey()))
                        .toList())
                .code("technology")
                .computed(
                        "factor",
                        row -> row.hasNonNull("factor")
                                ? share(formats, row.get("factor"))
                                : byHours(row)
                                        .map(entry -> formats.withUnit(entry.getKey(), "h") + ":\u00a0"
                                                + share(formats, entry.getValue()))
                                        .collect(Collectors.joining("; ")))
                .number("availability", "")
                .number("efficiency", "")
                .empty("classes.empty");
    }

    static Stream<Map.Entry<String, JsonNode>> byHours(JsonNode parameters) {
        return parameters
                .path("factorByHours")
                .propertyStream()
                .sorted(Comparator.comparing(entry -> Integer.valueOf(entry.getKey())));
    }

    /** Findings on a round or a bid. The API names a place such as "round KA1, maxPrice.7"; a page names that part of a draft. */
    static Block findings(JsonNode findings) {
        return visit -> Findings.of(findings.valueStream()
                        .map(finding -> {
                            String field = finding.path("place")
                                    .asString("")
                                    .replaceFirst(".*, ", "")
                                    .replaceFirst("\\..*", "");
                            return ((ObjectNode) finding.deepCopy())
                                    .put(
                                            "place",
                                            visit.optionalText("draft.part." + field)
                                                    .orElse(null));
                        })
                        .toList())
                .render(visit);
    }

    private static String share(Formats formats, JsonNode share) {
        return formats.number(
                share.asDecimal(), 2, Math.max(2, share.asDecimal().scale()));
    }
}
