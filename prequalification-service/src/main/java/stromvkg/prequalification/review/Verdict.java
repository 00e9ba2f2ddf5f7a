package stromvkg.prequalification.review;

import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;

/**
 * A TSO's decision as it enters it.
 *
 * @param doubtsSettledBy how the checks' doubts were settled, such as by a look at the live register
 * @param version of the application that was examined; a decision on an older one is refused
 */
public record Verdict(
        boolean grant,
        String reasons,
        @Nullable String doubtsSettledBy,
        @Nullable Integer version) {
    public void check(int currentVersion) {
        if (reasons.isBlank()) {
            throw Refusal.invalid(
                    Finding.of("missing-detail", "A decision has reasons.").at("reasons"));
        }
        if (version != null && version != currentVersion) {
            throw Refusal.conflict(
                    Finding.of("changed-meanwhile", "The bidder has changed the application since it was examined.")
                            .withRemedy("Examine it again."));
        }
    }
}
