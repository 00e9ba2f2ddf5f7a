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
                next.deferred(),
                next.review().cureDays());
        return new CompletionView(
                bid,
                bidder,
                controlZone,
                Completion.Status.APPLIED,
                award,
                timetable.deadline(next.deferred()),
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

    CompletionView replaced(Completion.Award next) {
        return new CompletionView(
                bid,
                next.obligation().bidder(),
                controlZone,
                status,
                next,
                deadline,
                finalDeadline,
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
