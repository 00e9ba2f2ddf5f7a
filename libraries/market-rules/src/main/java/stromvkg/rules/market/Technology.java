package stromvkg.rules.market;

import stromvkg.rules.common.Coded;

/** Anlage 3 Nr. 3: the technology classes. */
public enum Technology implements Coded {
    CCGT,
    GAS_OTHER,
    BIOMASS,
    WASTE,
    GEOTHERMAL,
    /** Only the draft has this class. */
    OTHER_DISPATCHABLE,
    BATTERY,
    PUMPED_STORAGE,
    LOAD,
    SMALL_POOL,
    WIND_ONSHORE,
    WIND_OFFSHORE,
    SOLAR,
    RUN_OF_RIVER,
    RESERVOIR;

    /** § 2 Nr. 4 and Anlage 3 Nr. 2.2.2. */
    public boolean isEnergyLimited() {
        return isStorage() || hasBaseline();
    }

    /** § 2 Nr. 37. */
    public boolean isStorage() {
        return this == BATTERY || this == PUMPED_STORAGE;
    }

    /** § 72(1): what these deliver is measured against a baseline. */
    public boolean hasBaseline() {
        return this == LOAD || this == SMALL_POOL;
    }

    /** § 2 Nr. 3. */
    public boolean isWeatherDependent() {
        return this == WIND_ONSHORE || this == WIND_OFFSHORE || this == SOLAR;
    }
}
