package stromvkg.rules.curtailment;

import java.math.BigDecimal;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Series;

/** Chapter 6.3.3: the minutes that a unit needs before and after a period of allocation. */
public record Ramps(int upMinutes, int downMinutes) {
    public static final Ramps NONE = new Ramps(0, 0);

    private static final int MINUTES_PER_QUARTER_HOUR = 15;

    public Ramps {
        int longest = Concept.figure("longest-ramp").integer();
        if (Math.min(upMinutes, downMinutes) < 0 || Math.max(upMinutes, downMinutes) > longest) {
            throw new IllegalArgumentException("a ramp that is paid takes 0 to " + longest + " minutes");
        }
    }

    /** The most that is paid as a ramp in a quarter-hour without allocation. See {@link CurtailmentReading#RAMP_AS_METERED}. */
    BigDecimal ceiling(Series allocated, QuarterHour quarterHour) {
        return nearest(allocated, quarterHour, 1, upMinutes).max(nearest(allocated, quarterHour, -1, downMinutes));
    }

    private static BigDecimal nearest(Series allocated, QuarterHour from, int direction, int minutes) {
        for (int step = 0; step * MINUTES_PER_QUARTER_HOUR < minutes; step++) {
            BigDecimal power = Energy.orNothing(allocated, from.plus(direction * (step + 1)));
            if (power.signum() > 0) {
                return power;
            }
        }
        return BigDecimal.ZERO;
    }
}
