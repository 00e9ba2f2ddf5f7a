package stromvkg.rules.obligation;

import stromvkg.rules.common.Coded;

/** §§ 53 to 55: why an award ends before its term does. */
public enum EndGround implements Coded {
    REALISATION_SECURITY_MISSED,
    PERFORMANCE_SECURITY_MISSED,
    GUARANTEE_NOT_REPLACED,
    COMPLETION_REFUSED,
    EMISSIONS_EXCEEDED,
    DOUBLE_FUNDING,
    BIDDER_INELIGIBLE,
    DURATION_NOT_MET,
    REVOKED,
    /** Taken back under general administrative law, or set aside by a court. */
    ANNULLED;

    /** § 53 sentence 1 Nr. 5: a breach during the term, after which the remuneration is repaid (§ 55(2)). */
    public boolean isBreach() {
        return this == EMISSIONS_EXCEEDED
                || this == DOUBLE_FUNDING
                || this == BIDDER_INELIGIBLE
                || this == DURATION_NOT_MET;
    }

    /** Whether it takes a decision of the regulator; the others come about by law. */
    public boolean needsDecision() {
        return isBreach() || this == REVOKED || this == ANNULLED;
    }
}
