package stromvkg.prequalification.completion;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import stromvkg.prequalification.review.Review;
import stromvkg.prequalification.review.Step;
import stromvkg.rules.common.Coded;
import stromvkg.rules.prequalification.Assessment;
import stromvkg.rules.prequalification.CompletionCheck;
import stromvkg.rules.prequalification.CompletionTimetable;

/**
 * How far an application for completion has come. The aggregate and the view derive it alike from the events.
 *
 * @param appliedOn the day of the first submission
 * @param completeSince the day from which the submissions have lacked nothing
 * @param deferred whether, by the first deadline, the application was made without operating evidence
 * @param operatingEvidenceCured present where it stood complete by the first deadline, and only operating evidence had
 *     to be cured afterwards
 */
record Progress(
        int submissions,
        @Nullable LocalDate appliedOn,
        @Nullable LocalDate completeSince,
        boolean deferred,
        @Nullable Boolean operatingEvidenceCured,
        Review review) {
    /** Which of the two deadlines of § 61(2) a cure belongs to. */
    enum Cured implements Coded {
        OPERATING_EVIDENCE,
        OTHER_EVIDENCE
    }

    static final Progress NONE = new Progress(0, null, null, false, null, Review.NONE);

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
                staysDeferred(submission),
                submission.cured() == null
                        ? operatingEvidenceCured
                        : submission.cured() == Cured.OPERATING_EVIDENCE ? Boolean.TRUE : null,
                answers
                        ? review.plus(new Step(Step.Kind.RESPONSE, "", submission.on(), null, submission.by()))
                        : review);
    }

    Progress after(Step step) {
        return new Progress(submissions, appliedOn, completeSince, deferred, operatingEvidenceCured, review.plus(step));
    }

    /** What a submission cures, where it is made after the first deadline and leaves no doubt about that. */
    @Nullable
    Cured curedBy(
            CompletionCheck.Application next,
            CompletionCheck.Application before,
            Assessment assessment,
            CompletionTimetable timetable) {
        LocalDate first = timetable.lastDay(false);
        boolean asked = review.unansweredCure().isPresent();
        boolean operating = next.changesOperatingEvidenceOf(before);
        if (!next.submittedOn().isAfter(first) || operating == next.changesOtherEvidenceOf(before)) {
            return null;
        }
        if (!operating) {
            return asked ? Cured.OTHER_EVIDENCE : null;
        }
        boolean punctual = completeSince != null && !completeSince.isAfter(first);
        return punctual && (asked || assessment.lacksOnlyOperatingEvidence()) ? Cured.OPERATING_EVIDENCE : null;
    }

    /** § 61(2) sentence 2: whether the second deadline applies. A cure earns it only where the security was in time. */
    boolean isDeferred(Security security, CompletionTimetable timetable) {
        return deferred || (operatingEvidenceCured != null && !security.wasMissingOn(timetable.lastDay(false)));
    }

    boolean mayBeDeferred() {
        return deferred || operatingEvidenceCured != null;
    }

    /** Handing in the operating evidence early does not forfeit the second deadline. */
    private boolean staysDeferred(Completion.Submitted submission) {
        Assessment assessment = submission.assessment();
        return submission.byFirstDeadline()
                ? assessment.lacksOnlyOperatingEvidence() || (deferred && assessment.isComplete())
                : deferred && submission.cured() != Cured.OTHER_EVIDENCE;
    }
}
