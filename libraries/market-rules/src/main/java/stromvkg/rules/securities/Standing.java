package stromvkg.rules.securities;

import java.time.LocalDate;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.Money;

/**
 * What has become of a bid, as far as its securities depend on it.
 *
 * @param missingAtDeadline for each security due after the award whose deadline has been judged, what was missing;
 *     0 for one that was posted in time
 * @param performancePosted whether the § 44 security was posted in full
 * @param endedFrom the first day without rights and duties, if the award has lapsed or was revoked
 */
public record Standing(
        Outcome outcome,
        int termYears,
        Map<SecurityKind, Money> missingAtDeadline,
        boolean performancePosted,
        Completion completion,
        Penalty penalty,
        @Nullable LocalDate endedFrom,
        boolean termSettled) {

    /** How the auction ended for the bid. */
    public enum Outcome implements Coded {
        OPEN,
        WITHDRAWN,
        EXCLUDED,
        BIDDER_EXCLUDED,
        NOT_AWARDED,
        AWARDED
    }

    /** § 63. */
    public enum Completion implements Coded {
        OPEN,
        IN_TIME,
        LATE,
        REFUSED
    }

    /** § 64. */
    public enum Penalty implements Coded {
        NONE,
        /** Something is unpaid. */
        OPEN,
        /** The steps so far are paid, and a higher one can follow. */
        PAID_SO_FAR,
        PAID,
        /** None is owed, and none can follow. */
        RULED_OUT
    }
}
