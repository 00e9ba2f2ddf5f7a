package stromvkg.rules.securities;

import stromvkg.rules.common.Coded;

/** §§ 46 and 47: why a security is returned or used. The rulebook gives each ground's section. */
public enum Ground implements Coded {
    NO_LONGER_NEEDED,
    EXCESS,
    REPLACED,
    WITHDRAWN,
    EXCLUDED,
    NOT_AWARDED,
    PERFORMANCE_SECURITY_POSTED,
    REALISATION_SECURITY_POSTED,
    COMPLETED_IN_TIME,
    PENALTY_PAID,
    TERM_SETTLED,
    BIDDER_EXCLUDED,
    REALISATION_SECURITY_MISSED,
    PERFORMANCE_SECURITY_MISSED,
    PENALTY_UNPAID,
    CLAIM_UNPAID
}
