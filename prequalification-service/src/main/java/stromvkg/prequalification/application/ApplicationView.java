package stromvkg.prequalification.application;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import stromvkg.events.notice.Wording;
import stromvkg.prequalification.review.Review;
import stromvkg.prequalification.review.StepNotices;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.prequalification.PoolId;
import stromvkg.rules.prequalification.PrequalificationKind;
import stromvkg.rules.prequalification.Timetable;

/**
 * An application as it stands.
 *
 * @param version rises with each change of the plants or the bidder
 * @param lastChange how far the TSO has to regard the latest change (§ 28(3))
 */
record ApplicationView(
        String id,
        BidderId bidder,
        ControlZone controlZone,
        @Nullable PoolId pool,
        List<PlantId> plants,
        PrequalificationKind kind,
        @Nullable LocalDate bidDate,
        LocalDate appliedOn,
        String appliedBy,
        LocalDate decisionBy,
        Application.Status status,
        int version,
        Timetable.@Nullable Regard lastChange,
        Review review,
        Application.@Nullable Decided decision) {

    ApplicationView with(Application.Status next, Review steps, LocalDate due, Application.@Nullable Decided decided) {
        return new ApplicationView(
                id,
                bidder,
                controlZone,
                pool,
                plants,
                kind,
                bidDate,
                appliedOn,
                appliedBy,
                due,
                next,
                version,
                lastChange,
                steps,
                decided);
    }

    ApplicationView changed(Application.Changed change) {
        return new ApplicationView(
                id,
                bidder,
                change.controlZone(),
                pool,
                change.plants(),
                kind,
                bidDate,
                appliedOn,
                appliedBy,
                decisionBy,
                Application.Status.OPEN,
                version + 1,
                change.regard(),
                review,
                null);
    }

    StepNotices.Matter matter() {
        Object subject = pool == null ? plants.get(0) : pool;
        return new StepNotices.Matter(
                "application/" + id,
                bidder,
                controlZone,
                new Wording("Präqualifizierung von " + subject, "Prequalification of " + subject),
                "/applications/" + id);
    }
}
