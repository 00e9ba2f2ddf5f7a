package stromvkg.prequalification.completion;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a § 44 security. A payment counts from its own day and is booked later, so a security that is not
 * known to be posted is not yet known to be missing.
 *
 * @param missingOn the last day at whose end the securities service has found it missing
 */
record Security(@Nullable LocalDate postedOn, @Nullable LocalDate missingOn) {

    /** What stands for the security under a rulebook that asks for none. */
    static final Security NOT_NEEDED = new Security(LocalDate.EPOCH, null);

    /** The earliest day on which it can turn out to have been posted. */
    LocalDate earliest() {
        if (postedOn != null) {
            return postedOn;
        }
        return missingOn == null ? LocalDate.EPOCH : missingOn.plusDays(1);
    }

    boolean wasMissingOn(LocalDate day) {
        return earliest().isAfter(day);
    }

    boolean wasPostedBy(LocalDate day) {
        return postedOn != null && !postedOn.isAfter(day);
    }

    boolean isUnknownFor(LocalDate day) {
        return !wasMissingOn(day) && !wasPostedBy(day);
    }
}
