package stromvkg.formats.curtailment;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Series;
import stromvkg.rules.curtailment.ReliefRegion;
import stromvkg.rules.curtailment.ReliefUnitId;
import stromvkg.rules.curtailment.UnitMonth;
import stromvkg.rules.curtailment.UnitTerms;

/**
 * A month of § 13k EnWG. All series are cut to the month, and one that the case lacks is absent.
 *
 * @param volumes in MW after the safety margin, by the region that is tendered
 * @param potentials in MW
 * @param meters in MW, consumption negative
 * @param warnings what the reader skipped or assumed, to be shown to the user
 */
public record CurtailmentCase(
        UnitMonth.Prices prices,
        List<UnitTerms> units,
        Map<ReliefRegion, Series> volumes,
        Map<ReliefUnitId, Series> potentials,
        Map<ReliefUnitId, Series> meters,
        List<Finding> warnings) {
    public YearMonth month() {
        return prices.month();
    }

    public Series potential(ReliefUnitId unit) {
        return potentials.getOrDefault(unit, Series.EMPTY);
    }

    public Series meter(ReliefUnitId unit) {
        return meters.getOrDefault(unit, Series.EMPTY);
    }
}
