package stromvkg.rules.market;

import java.math.BigDecimal;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.Decimals;

/**
 * § 2 Nr. 2: a generating plant, a controllable load or a small-plant pool, as the rules see it.
 *
 * @param gridMw the grid connection, held or firmly promised
 * @param maxHours the maximum duration of an energy-limited plant
 * @param country an ISO 3166 code; other than DE means a plant under § 18(1) Nr. 2
 * @param state absent for a plant abroad or at sea
 * @param controlZone for a plant abroad, the zone of the TSO that looks after it
 * @param loadShare the part of a small-plant pool's installed capacity that is loads; absent where its units are not known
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
        BigDecimal co2GramsPerKwh,
        @Nullable BigDecimal loadShare) {

    public static final String GERMANY = "DE";

    private static final int SHARE_PLACES = 9;

    /** A plant without units. */
    public Plant(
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
        this(
                id,
                bidder,
                technology,
                installedMw,
                gridMw,
                maxHours,
                country,
                state,
                controlZone,
                gaseousFuel,
                co2GramsPerKwh,
                null);
    }

    /** The plant as a bid offers it. */
    public Plant offeredBy(BidderId holder, @Nullable Integer hours) {
        return new Plant(
                id,
                holder,
                technology,
                installedMw,
                gridMw,
                hours,
                country,
                state,
                controlZone,
                gaseousFuel,
                co2GramsPerKwh,
                loadShare);
    }

    /** A small-plant pool whose units have this installed capacity in each class. Any other plant stays as it is. */
    public Plant withUnits(Map<Technology, BigDecimal> installedByClass) {
        BigDecimal all = installedByClass.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add);
        if (technology != Technology.SMALL_POOL || all.signum() == 0) {
            return this;
        }
        BigDecimal share = Decimals.round(
                        Decimals.divide(installedByClass.getOrDefault(Technology.LOAD, BigDecimal.ZERO), all),
                        SHARE_PLACES)
                .stripTrailingZeros();
        return new Plant(
                id,
                bidder,
                technology,
                installedMw,
                gridMw,
                maxHours,
                country,
                state,
                controlZone,
                gaseousFuel,
                co2GramsPerKwh,
                share);
    }

    public boolean isAbroad() {
        return !country.equals(GERMANY);
    }
}
