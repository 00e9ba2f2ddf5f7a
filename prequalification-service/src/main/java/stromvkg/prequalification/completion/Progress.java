package stromvkg.prequalification.completion;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import stromvkg.prequalification.review.Review;
import stromvkg.prequalification.review.Step;

/**
 * How far an application for completion has come. The aggregate and the view derive it alike from the events.
 *
 * @param appliedOn the day of the first submission
 * @param completeSince the day from which the submissions have lacked nothing
 * @param deferred whether the last submission by the first deadline lacked only operating evidence
 */
record Progress(
        int submissions,
        @Nullable LocalDate appliedOn,
        @Nullable LocalDate completeSince,
        boolean deferred,
        Review review) {
    static final Progress NONE = new Progress(0, null, null, false, Review.NONE);

    /** A submission that cures what the TSO found counts from its own day. */
    Progress after(Completion.Submitted submission) {
        boolean cures = review.unansweredCure().isPresent();
        LocalDate since = completeSince == null || cures ? submission.on() : completeSince;
        boolean answers = !review.steps().isEmpty()
                && review.steps().get(review.steps().size() - 1).kind() != Step.Kind.RESPONSE;
        return new Progress(
                submissions + 1,
                appliedOn == null ? submission.on() : appliedOn,
                submission.assessment().isComplete() ? since : null,
                submission.byFirstDeadline() ? submission.assessment().lacksOnlyOperatingEvidence() : deferred,
                answers
                        ? review.plus(new Step(Step.Kind.RESPONSE, "", submission.on(), null, submission.by()))
                        : review);
    }

    Progress after(Step step) {
        return new Progress(submissions, appliedOn, completeSince, deferred, review.plus(step));
    }
}
