package stromvkg.rules.prequalification;

import stromvkg.rules.common.Coded;

/** § 25: a full prequalification stands alone; a provisional one has to be completed after the award. */
public enum PrequalificationKind implements Coded {
    FULL,
    PROVISIONAL
}
