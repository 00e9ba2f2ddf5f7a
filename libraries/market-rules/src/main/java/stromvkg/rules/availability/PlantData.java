package stromvkg.rules.availability;

import java.time.YearMonth;
import java.util.List;
import java.util.Set;
import stromvkg.rules.common.Series;
import stromvkg.rules.market.Correction;

/**
 * § 65(3): what is known of how one plant ran.
 *
 * @param meter net power in MW, feed-in positive; with the values before the year, for baselines and function tests
 * @param baseline the supplied baseline in MW, or an empty series
 * @param outageMonths the months of granted outages (§ 67)
 */
public record PlantData(
        Series meter,
        Series baseline,
        List<Correction> corrections,
        Set<YearMonth> outageMonths,
        List<ForceMajeure> forceMajeure) {

    public static PlantData metered(Series meter) {
        return new PlantData(meter, Series.EMPTY, List.of(), Set.of(), List.of());
    }
}
