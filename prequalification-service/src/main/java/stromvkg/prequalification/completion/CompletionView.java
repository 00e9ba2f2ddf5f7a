package stromvkg.prequalification.completion;

import java.time.LocalDate;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import stromvkg.chassis.client.ApiClient;
import stromvkg.events.notice.Wording;
import stromvkg.events.prequalification.CompletionDecided;
import stromvkg.prequalification.review.StepNotices;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.prequalification.CompletionTimetable;

/**
 * A completion as it stands.
 *
 * @param deadline of § 61(2) that applies
 * @param decisionBy absent until there is an application
 */
record CompletionView(
        BidId bid,
        BidderId bidder,
        ControlZone controlZone,
        Completion.Status status,
        Completion.Award award,
        LocalDate deadline,
        LocalDate finalDeadline,
        @Nullable LocalDate decisionBy,
        Progress progress,
        Completion.@Nullable Submitted submission,
        Completion.@Nullable Reasoned reasons,
        @Nullable CompletionDecided decision) {

    CompletionView advanced(Progress next, Completion.@Nullable Submitted latest, CompletionTimetable timetable) {
        LocalDate due = timetable.decisionBy(
                Objects.requireNonNull(next.appliedOn()),
                next.mayBeDeferred(),
                next.review().cureDays());
        return new CompletionView(
                bid,
                bidder,
                controlZone,
                Completion.Status.APPLIED,
                award,
                timetable.deadline(next.mayBeDeferred()),
                finalDeadline,
                due,
                next,
                latest,
                null,
                null);
    }

    CompletionView closed(
            Completion.Status end, Completion.@Nullable Reasoned reasoned, @Nullable CompletionDecided decided) {
        return new CompletionView(
                bid,
                bidder,
                controlZone,
                end,
                award,
                deadline,
                finalDeadline,
                decisionBy,
                progress,
                submission,
                reasoned,
                decided);
    }

    /** Without papers of its own it leaves the TSO's queue. */
    CompletionView replaced(Completion.Award next) {
        boolean leavesQueue = status == Completion.Status.APPLIED && !next.needsPapers();
        return new CompletionView(
                bid,
                next.obligation().bidder(),
                controlZone,
                leavesQueue ? Completion.Status.AWAITED : status,
                next,
                deadline,
                finalDeadline,
                leavesQueue ? null : decisionBy,
                progress,
                submission,
                reasons,
                decision);
    }

    /** As a party sees it: with the last days to act, which the market's readings can move off a day off. */
    CompletionView withLastDays(CompletionTimetable timetable) {
        return new CompletionView(
                bid,
                bidder,
                controlZone,
                status,
                award,
                timetable.lastDay(progress.mayBeDeferred()),
                timetable.finalDeadline(award.obligation().termYears()),
                decisionBy,
                progress,
                submission,
                reasons,
                decision);
    }

    StepNotices.Matter matter() {
        return new StepNotices.Matter(
                "completion/" + bid,
                bidder,
                controlZone,
                new Wording(
                        "Abschluss der Präqualifizierung für " + bid, "Completion of the prequalification for " + bid),
                ApiClient.path("/completions/{}", bid));
    }
}
