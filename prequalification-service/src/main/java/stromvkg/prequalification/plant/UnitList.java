package stromvkg.prequalification.plant;

import java.time.LocalDate;
import stromvkg.rules.prequalification.UnitTotals;

/**
 * The units of a small-plant pool from a day on.
 *
 * @param sha256 of the list as JSON
 * @param exchange whether it came about under § 60(6)
 */
public record UnitList(
        LocalDate from, String sha256, UnitTotals totals, boolean exchange, int joined, int left, String by) {}
