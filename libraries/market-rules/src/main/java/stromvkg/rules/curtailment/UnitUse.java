package stromvkg.rules.curtailment;

import java.math.BigDecimal;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Series;

/**
 * What a unit was allocated and what it drew.
 *
 * @param allocated in MW; for the ramps, also that of the neighbouring days
 * @param meter in MW, consumption negative
 */
public record UnitUse(Series allocated, Series meter, Ramps ramps) {
    BigDecimal allocatedMw(QuarterHour quarterHour) {
        return Energy.orNothing(allocated, quarterHour);
    }

    /** Chapter 6.2.1: the lesser of consumption and allocation. See {@link CurtailmentReading#UNMETERED_NOT_USED}. */
    BigDecimal usedMw(QuarterHour quarterHour) {
        return drawnMw(quarterHour).min(allocatedMw(quarterHour));
    }

    /** Chapter 6.3.3. */
    BigDecimal rampMw(QuarterHour quarterHour) {
        return allocatedMw(quarterHour).signum() > 0
                ? BigDecimal.ZERO
                : drawnMw(quarterHour).min(ramps.ceiling(allocated, quarterHour));
    }

    BigDecimal drawnMw(QuarterHour quarterHour) {
        return Energy.drawn(meter, quarterHour).orElse(BigDecimal.ZERO);
    }

    /** Whether the meter value of this quarter-hour bears on an amount. */
    boolean matters(QuarterHour quarterHour) {
        return allocatedMw(quarterHour).signum() > 0
                || ramps.ceiling(allocated, quarterHour).signum() > 0;
    }
}
