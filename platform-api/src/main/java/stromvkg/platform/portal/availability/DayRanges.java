package stromvkg.platform.portal.availability;

import stromvkg.platform.portal.block.Form;
import stromvkg.platform.portal.visit.JsonPaths;
import stromvkg.platform.portal.visit.Visit;

/** The days that a page shows, as the parameters {@code from} and {@code to}. */
final class DayRanges {
    private DayRanges() {}

    static Form form() {
        return Form.query("show").date("from", "to").allOptional();
    }

    /** For a route of the API; empty where no day was chosen. */
    static String query(Visit visit) {
        return JsonPaths.fill("?from={from}&to={to}", JsonPaths.json(visit.query()));
    }
}
