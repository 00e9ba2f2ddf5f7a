package stromvkg.rules.market;

import java.math.BigDecimal;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.Span;

/** Anlage 6 Nr. 3.2.2: a time in which the metered value of a plant is not what it counts as having delivered. */
public record Correction(PlantId plant, Span span, Kind kind, BigDecimal mw) {
    /** The reason for the correction. */
    public enum Kind implements Coded {
        GRID_MEASURE,
        BLACK_START_TEST,
        BALANCING_DOWN_CALLED,
        BALANCING_UP_HELD,
        BALANCING_UP_CALLED
    }
}
