package stromvkg.platform.portal.availability;

import java.util.List;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.Facts;
import stromvkg.platform.portal.block.Note;
import stromvkg.platform.portal.block.Section;
import stromvkg.platform.portal.block.Table;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Old beside new: what an upload of prices or quotes changes, and a published day's correction. */
final class PriceChanges {
    private static final String PER_MWH = "EUR/MWh";

    private PriceChanges() {}

    /** Of the part of an upload's outcome that is about prices; nothing where it has none. */
    static Block ofUpload(JsonNode details) {
        JsonNode replaced = details.path("replaced");
        JsonNode days = details.path("days");
        String unit = details.path("unit").asString("");
        return Section.of(
                        "price-change.effect",
                        Facts.figures(details)
                                .number("publishedDays", "")
                                .label("price-change.published")
                                .number("gained", "")
                                .label("price-change.gained")
                                .number("lost", "")
                                .label("price-change.lost")
                                .number("replacedCount", "")
                                .label("price-change.replaced-count"),
                        months(details),
                        Section.of("price-change.days", days(Table.of(days))).when(!days.isEmpty()),
                        Section.of(
                                        "price-change.replaced",
                                        Note.text("price-change.first", replaced.size())
                                                .when(replaced.size()
                                                        < details.path("replacedCount")
                                                                .asInt(0)),
                                        values(replaced, unit))
                                .when(!replaced.isEmpty()))
                .when(details.has("replacedCount"));
    }

    /** The columns of a list of corrections. */
    static Table days(Table table) {
        return table.date("day")
                .status("kind")
                .label("price-change.kind")
                .number("oldActivationPrice", PER_MWH, 2)
                .number("newActivationPrice", PER_MWH, 2)
                .number("oldHighPrice", "")
                .number("newHighPrice", "");
    }

    static Block months(JsonNode change) {
        return Facts.of(change).date("months").label("price-change.months");
    }

    static Table quarterHours(JsonNode correction) {
        List<JsonNode> rows = correction
                .path("quarterHours")
                .valueStream()
                .<JsonNode>map(row -> {
                    ObjectNode marked = row.asObject().deepCopy();
                    for (String change : List.of("gained", "lost")) {
                        if (correction.path(change).valueStream().anyMatch(row.path("start")::equals)) {
                            marked.put("highPriceChange", change);
                        }
                    }
                    return marked;
                })
                .toList();
        return values(rows, PER_MWH).status("highPriceChange");
    }

    private static Table values(Iterable<JsonNode> rows, String unit) {
        return Table.of(rows)
                .date("start")
                .label("price-change.time")
                .number("oldPrice", unit)
                .number("newPrice", unit);
    }
}
