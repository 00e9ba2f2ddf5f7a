package stromvkg.rules.market;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * § 2 Nr. 2: a generating plant, a controllable load or a small-plant pool, as the rules see it.
 *
 * @param gridMw the grid connection, held or firmly promised
 * @param maxHours the maximum duration of an energy-limited plant
 * @param country an ISO 3166 code; other than DE means a plant under § 18(1) Nr. 2
 * @param state absent for a plant abroad or at sea
 * @param controlZone for a plant abroad, the zone of the TSO that looks after it
 */
public record Plant(
        PlantId id,
        BidderId bidder,
        Technology technology,
        BigDecimal installedMw,
        BigDecimal gridMw,
        @Nullable Integer maxHours,
        String country,
        @Nullable FederalState state,
        ControlZone controlZone,
        boolean gaseousFuel,
        BigDecimal co2GramsPerKwh) {

    public static final String GERMANY = "DE";

    public boolean isAbroad() {
        return !country.equals(GERMANY);
    }
}
