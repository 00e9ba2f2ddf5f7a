package stromvkg.curtailment.tender;

import java.time.YearMonth;
import org.axonframework.eventhandling.EventHandler;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.notice.Notices;
import stromvkg.chassis.store.Reaction;
import stromvkg.curtailment.Api;
import stromvkg.curtailment.unit.ReliefUnits;
import stromvkg.events.notice.Party;
import stromvkg.events.notice.Wording;
import stromvkg.formats.document.German;
import stromvkg.rules.curtailment.Concept;
import stromvkg.rules.curtailment.ReliefKind;
import stromvkg.rules.curtailment.ReliefUnitId;

/** Tells of a tender's outcome, and reminds of the confirmation and of the month's statement. */
@Reaction
public class TenderNotices {
    private final Notices notices;
    private final Tenders tenders;
    private final ReliefUnits units;

    TenderNotices(Notices notices, Tenders tenders, ReliefUnits units) {
        this.notices = notices;
        this.tenders = tenders;
        this.units = units;
    }

    /** The key of the TSO's duty to settle a unit's month. */
    public static String statementDuty(ReliefUnitId unit, String period) {
        return "statement/" + unit + "/" + period;
    }

    @EventHandler
    void on(Tender.VolumeAllocated event) {
        event.shares().stream().map(share -> Allocation.of(event.day(), share)).forEach(allocation -> {
            if (allocation.status() == Allocation.Status.UNCONFIRMED) {
                askToConfirm(allocation);
                remindToSettle(allocation);
            } else if (units.get(allocation.unit()).profile().kind() == ReliefKind.SELF_CONSUMPTION) {
                // § 13k(6) Nr. 8 EnWG: its renewable plant may then be curtailed.
                tell(
                        allocation,
                        new Wording(
                                "Der Entlastungsanlage " + allocation.unit() + " ist für den "
                                        + German.date(event.day()) + " nichts zugeteilt.",
                                "Nothing is allocated to relief unit " + allocation.unit() + " for " + event.day()
                                        + "."));
            }
        });
    }

    @EventHandler
    void on(Allocation.Confirmed event) {
        notices.ended("confirmation/" + Allocation.id(event.unit(), event.day()));
    }

    @EventHandler
    void on(Allocation.RefusalDismissed event) {
        tell(
                tenders.allocations.get(Allocation.id(event.unit(), event.day())),
                new Wording(
                        "Entlastungsanlage " + event.unit() + ": Der Nachweis der Ablehnung am "
                                + German.date(event.day()) + " ist nicht anerkannt. " + event.reason(),
                        "Relief unit " + event.unit() + ": the proof of refusal on " + event.day() + " is dismissed. "
                                + event.reason()));
    }

    @EventHandler
    void on(Tender.Lapsed event) {
        notices.tell(
                Party.of(event.region().zone()),
                new Wording(
                        "Die Ausschreibung in " + event.region() + " für den " + German.date(event.day())
                                + " ist entfallen: Der Tag hatte schon begonnen.",
                        "The tender in " + event.region() + " for " + event.day()
                                + " has lapsed: the day had already begun."),
                Api.BACK_OFFICE + "/tenders/" + Tender.id(event.day(), event.region()));
    }

    private void askToConfirm(Allocation allocation) {
        Wording text = new Wording(
                "Entlastungsanlage " + allocation.unit() + ": Bitte die Zuteilung von "
                        + German.number(allocation.allocatedMwh()) + " MWh für den " + German.date(allocation.day())
                        + " bestätigen.",
                "Relief unit " + allocation.unit() + ": please confirm the allocation of " + allocation.allocatedMwh()
                        + " MWh for " + allocation.day() + ".");
        tell(allocation, text);
        notices.due(
                "confirmation/" + Allocation.id(allocation.unit(), allocation.day()),
                Party.of(allocation.bidder()),
                text,
                Concept.section("participant"),
                allocation.day().minusDays(1),
                resource(allocation));
    }

    private void remindToSettle(Allocation allocation) {
        YearMonth month = YearMonth.from(allocation.day());
        long days = tenders.between(allocation.unit(), month.atDay(1), month.atEndOfMonth()).stream()
                .filter(each -> each.status() != Allocation.Status.NOTHING_ALLOCATED)
                .count();
        if (days == 1) {
            notices.due(
                    statementDuty(allocation.unit(), month.toString()),
                    Party.of(allocation.zone()),
                    new Wording(
                            "Entlastungsanlage " + allocation.unit() + ": " + German.month(month) + " abrechnen.",
                            "Relief unit " + allocation.unit() + ": settle " + month + "."),
                    Concept.section("settlement"),
                    month.plusMonths(1).atEndOfMonth(),
                    Api.BACK_OFFICE + "/statements");
        }
    }

    private void tell(Allocation allocation, Wording text) {
        notices.tell(Party.of(allocation.bidder()), text, resource(allocation));
    }

    private static String resource(Allocation allocation) {
        return ApiClient.path(Api.OWN + "/units/{}/days/{}", allocation.unit(), allocation.day());
    }
}
