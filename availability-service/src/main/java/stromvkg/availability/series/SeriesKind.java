package stromvkg.availability.series;

import java.util.List;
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
    INTRADAY_INDEX;

    /** The kinds that make one series with this one, of which a later outranks an earlier. */
    public List<SeriesKind> withRivals() {
        return isMeter() ? List.of(METER, GRID_OPERATOR_METER) : List.of(this);
    }

    public boolean isMeter() {
        return this == METER || this == GRID_OPERATOR_METER;
    }
}
