package stromvkg.settlement.run;

import java.time.Clock;
import java.util.stream.Stream;
import org.axonframework.eventhandling.EventHandler;
import stromvkg.chassis.notice.Notices;
import stromvkg.chassis.store.EventLog;
import stromvkg.chassis.store.Reaction;
import stromvkg.chassis.time.Deadlines;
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
import stromvkg.events.notice.Party;
import stromvkg.events.notice.Wording;
import stromvkg.events.obligation.AwardEnded;
import stromvkg.events.obligation.ObligationsReplaced;
import stromvkg.events.prequalification.CompletionDecided;
import stromvkg.events.readings.ReadingsChanged;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.ControlZone;

/**
 * Looks again at a billed year whenever one of its inputs changes, and tells each TSO whose amounts move. The look is a
 * deadline that is due at once, so that many changes in a row cause one.
 */
@Reaction
class Resettlement {
    @EventType("settlement.review-due")
    record ReviewDue(DeliveryYear year) {}

    private final Runs runs;
    private final Corrections corrections;
    private final Planner planner;
    private final Deadlines deadlines;
    private final EventLog log;
    private final Notices notices;
    private final Clock clock;

    Resettlement(
            Runs runs,
            Corrections corrections,
            Planner planner,
            Deadlines deadlines,
            EventLog log,
            Notices notices,
            Clock clock) {
        this.runs = runs;
        this.corrections = corrections;
        this.planner = planner;
        this.deadlines = deadlines;
        this.log = log;
        this.notices = notices;
        this.clock = clock;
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
        for (ControlZone zone : ControlZone.values()) {
            int documents;
            try {
                documents = planner.plan(new Scope(
                                zone, Scope.Kind.CORRECTION, null, event.year(), MarketTime.dayOf(clock.instant())))
                        .items()
                        .size();
            } catch (Refusal refusal) {
                if (refusal.findings().stream()
                        .noneMatch(finding -> finding.code().equals("missing-rate"))) {
                    // The zone has billed nothing, or an input is still under way and will bring the next look.
                    continue;
                }
                // Interest is reached only where a statement has moved.
                documents = 1;
            }
            report(zone, event.year(), documents);
        }
    }

    private void report(ControlZone zone, DeliveryYear year, int documents) {
        int before = corrections.documents(zone, year);
        if (documents != before) {
            log.record(
                    "correction",
                    zone.code() + "/" + year.startYear(),
                    new Corrections.Assessed(zone, year, documents));
        }
        if (before == 0 && documents > 0) {
            notices.tell(
                    Party.of(zone),
                    new Wording(
                            "Geänderte Daten verschieben abgerechnete Beträge des Jahres " + year
                                    + ". Ein Korrekturlauf steht an.",
                            "Changed inputs move amounts that were billed for " + year + ". A correction run is due."),
                    Agenda.PATH);
        }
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
        deadlines.schedule("review/" + year.startYear(), clock.instant(), new ReviewDue(year));
    }
}
