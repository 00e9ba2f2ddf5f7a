package stromvkg.availability.series;

import stromvkg.rules.common.Coded;

/** What an uploaded file holds. */
public enum SeriesKind implements Coded {
    /** Meter values from the provider, in MW. */
    METER,
    /** Meter values from the grid operator (§ 65(3)), which outrank the provider's. */
    GRID_OPERATOR_METER,
    BASELINE,
    GRID_FEE,
    DAY_AHEAD,
    INTRADAY_INDEX
}
