package stromvkg.rules.prequalification;

import stromvkg.rules.common.Coded;

/** §§ 18 and 19: how a plant outside Germany takes part. */
public enum CrossBorder implements Coded {
    /** § 18(1) Nr. 1, with a German TSO coordinating the balancing groups (§ 19 Nr. 1a). */
    GERMAN_BALANCING,
    /** § 18(1) Nr. 1, by an agreement (§ 19 Nr. 1b). */
    GERMAN_BIDDING_ZONE,
    /** § 18(1) Nr. 2. */
    FOREIGN_ZONE
}
