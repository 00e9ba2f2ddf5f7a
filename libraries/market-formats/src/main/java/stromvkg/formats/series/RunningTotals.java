package stromvkg.formats.series;

import stromvkg.rules.common.Series;

/** Recognises a register's running total by its values, where nothing in the file calls it one. */
enum RunningTotals {
    UNLIKELY,
    /** The values climb by equal steps, as no meter does, or are too few to tell. */
    POSSIBLE,
    CERTAIN;

    private static final int FEWEST_RISES = 2;
    private static final int SURE_RISES = 5;
    private static final int LEVEL_OVER_STEP = 20;
    private static final int LONGER_THAN_ANY_RAMP = 48;

    static boolean falls(Series energy) {
        long last = 0;
        for (int index = energy.span().start().index();
                index < energy.span().end().index();
                index++) {
            long value = energy.billionths(index);
            if (value != Series.MISSING && value < last) {
                return true;
            }
            last = Math.max(last, value);
        }
        return false;
    }

    /** A running total never falls, and either stands far above its steps or goes on rising for half a day. */
    static RunningTotals of(Series energy) {
        if (falls(energy)) {
            return UNLIKELY;
        }
        long first = Series.MISSING;
        long last = Series.MISSING;
        long largest = 0;
        long smallest = Long.MAX_VALUE;
        int rises = 0;
        for (int index = energy.span().start().index();
                index < energy.span().end().index();
                index++) {
            long value = energy.billionths(index);
            if (value == Series.MISSING) {
                continue;
            } else if (first == Series.MISSING) {
                first = value;
            } else if (value > last) {
                rises++;
                largest = Math.max(largest, value - last);
                smallest = Math.min(smallest, value - last);
            }
            last = value;
        }
        if (rises < FEWEST_RISES || (first / LEVEL_OVER_STEP < largest && rises < LONGER_THAN_ANY_RAMP)) {
            return UNLIKELY;
        }
        return rises < SURE_RISES || smallest == largest ? POSSIBLE : CERTAIN;
    }
}
