package stromvkg.settlement.run;

import java.util.stream.Stream;
import org.axonframework.eventhandling.EventHandler;
import stromvkg.chassis.store.Reaction;
import stromvkg.chassis.view.ViewQuery;
import stromvkg.events.EventType;
import stromvkg.events.auction.BidAwarded;
import stromvkg.events.availability.CapacityProved;
import stromvkg.events.availability.ForceMajeureRecognised;
import stromvkg.events.availability.ForceMajeureWithdrawn;
import stromvkg.events.availability.GridFeesRecorded;
import stromvkg.events.availability.MonthDetermined;
import stromvkg.events.availability.OutageGranted;
import stromvkg.events.availability.PricesPublished;
import stromvkg.events.obligation.AwardEnded;
import stromvkg.events.obligation.ObligationsReplaced;
import stromvkg.events.prequalification.CompletionDecided;
import stromvkg.events.readings.ReadingsChanged;
import stromvkg.rules.common.DeliveryYear;

/** Has a billed year reviewed whenever one of its inputs changes. */
@Reaction
class Resettlement {
    /** A deadline that version 0.1.0 may have left. */
    @EventType("settlement.review-due")
    record ReviewDue(DeliveryYear year) {}

    private final Runs runs;
    private final CorrectionReview reviews;

    Resettlement(Runs runs, CorrectionReview reviews) {
        this.runs = runs;
        this.reviews = reviews;
    }

    @EventHandler
    void on(PricesPublished event) {
        if (event.version() > 1) {
            review(DeliveryYear.containing(event.day()));
        }
    }

    @EventHandler
    void on(GridFeesRecorded event) {
        if (released().where("scope.month", event.month()).count() > 0) {
            review(DeliveryYear.containing(event.month()));
        } else {
            reviewStatements(DeliveryYear.containing(event.month()));
        }
    }

    @EventHandler
    void on(MonthDetermined event) {
        reviewStatements(DeliveryYear.containing(event.month()));
    }

    @EventHandler
    void on(CapacityProved event) {
        reviewStatements(event.proved().year());
    }

    @EventHandler
    void on(ForceMajeureRecognised event) {
        reviewAll();
    }

    @EventHandler
    void on(ForceMajeureWithdrawn event) {
        reviewAll();
    }

    @EventHandler
    void on(OutageGranted event) {
        reviewAll();
    }

    @EventHandler
    void on(BidAwarded event) {
        reviewAll();
    }

    @EventHandler
    void on(CompletionDecided event) {
        reviewAll();
    }

    @EventHandler
    void on(ObligationsReplaced event) {
        reviewAll();
    }

    @EventHandler
    void on(AwardEnded event) {
        reviewAll();
    }

    @EventHandler
    void on(ReadingsChanged event) {
        reviewAll();
    }

    @EventHandler
    void on(ReviewDue event) {
        review(event.year());
    }

    private ViewQuery<RunView> released() {
        return runs.table.where("status", RunView.Status.RELEASED);
    }

    private void reviewStatements(DeliveryYear year) {
        if (released()
                        .where("scope.year", year)
                        .where("scope.kind", Scope.Kind.PROVISIONAL)
                        .count()
                > 0) {
            review(year);
        }
    }

    private void reviewAll() {
        released().list().stream()
                .flatMap(run -> Stream.ofNullable(run.scope().year()))
                .distinct()
                .forEach(this::review);
    }

    private void review(DeliveryYear year) {
        reviews.request(year);
    }
}
