package stromvkg.platform.portal.availability;

import stromvkg.platform.portal.block.Form;
import stromvkg.platform.portal.visit.JsonPaths;
import stromvkg.platform.portal.visit.Visit;
import tools.jackson.databind.JsonNode;

/** The days that a page shows, as the parameters {@code from} and {@code to}. */
final class DayRanges {
    private DayRanges() {}

    /** It starts with the first and last of the days that are shown. */
    static Form form(JsonNode days) {
        return Form.query("show")
                .date("from")
                .value(days.path(0).get("day"))
                .date("to")
                .value(days.path(days.size() - 1).get("day"))
                .allOptional();
    }

    /** For a route of the API; empty where no day was chosen. */
    static String query(Visit visit) {
        return JsonPaths.fill("?from={from}&to={to}", JsonPaths.json(visit.query()));
    }
}
