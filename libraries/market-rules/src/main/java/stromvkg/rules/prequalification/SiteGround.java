package stromvkg.rules.prequalification;

import stromvkg.rules.common.Coded;

/** § 12(3): why a site is admissible in a long-duration or generation round. */
public enum SiteGround implements Coded {
    /** Nr. 1. */
    NO_PLANT,
    /** Nr. 2a. */
    NO_GAS,
    /** Nr. 2b. */
    CLOSURE_NOTIFIED,
    /** Nr. 2c. */
    CAPACITY_RESERVE,
    /** Nr. 2d aa. */
    PARALLEL_OPERATION,
    /** Nr. 2d bb. */
    EXTENSION
}
