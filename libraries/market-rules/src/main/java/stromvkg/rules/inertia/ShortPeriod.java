package stromvkg.rules.inertia;

import stromvkg.rules.common.Coded;

/** What a settlement period earns that is shorter than its year. */
public enum ShortPeriod implements Coded {
    /** See {@link InertiaReading#SHORT_PERIOD_BY_DAYS}. */
    BY_DAYS,
    /** The formula as it stands, without a factor for time. */
    IN_FULL;

    public static ShortPeriod byDefault() {
        return InertiaRulebook.figure("short-period").choice(ShortPeriod.class);
    }
}
