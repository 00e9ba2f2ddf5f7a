package stromvkg.settlement.run;

import org.springframework.stereotype.Component;
import stromvkg.chassis.bulk.WorkItems;
import stromvkg.chassis.notice.Notices;
import stromvkg.chassis.store.EventLog;
import stromvkg.chassis.time.MarketClock;
import stromvkg.events.notice.Party;
import stromvkg.events.notice.Wording;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.ControlZone;

/** Works out whether changed inputs move what a zone has billed, and tells its TSO. A batch is a year, a key a zone. */
@Component
class CorrectionReview extends PlanningJob {
    private static final String KIND = "correction-review";

    private final Corrections corrections;
    private final Planner planner;
    private final Notices notices;
    private final MarketClock clock;

    CorrectionReview(
            EventLog log,
            WorkItems work,
            Corrections corrections,
            Planner planner,
            Notices notices,
            MarketClock clock) {
        super(log, work);
        this.corrections = corrections;
        this.planner = planner;
        this.notices = notices;
        this.clock = clock;
    }

    void request(DeliveryYear year) {
        for (ControlZone zone : ControlZone.values()) {
            work.request(KIND, Integer.toString(year.startYear()), zone.code());
        }
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    Runnable plan(String batch, String key) {
        DeliveryYear year = new DeliveryYear(Integer.parseInt(batch));
        ControlZone zone = Coded.parse(ControlZone.class, key);
        try {
            int documents = planner.plan(new Scope(zone, Scope.Kind.CORRECTION, null, year, clock.today()))
                    .items()
                    .size();
            return () -> report(zone, year, documents);
        } catch (Refusal refusal) {
            if (refusal.findings().stream().anyMatch(finding -> finding.code().equals("missing-rate"))) {
                // Interest is reached only where a statement has moved.
                return () -> report(zone, year, 1);
            }
            // The zone has billed nothing, or an input is still under way and will bring the next look.
            return () -> {};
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
}
