package stromvkg.availability.forcemajeure;

import org.axonframework.eventhandling.EventHandler;
import stromvkg.chassis.notice.Notices;
import stromvkg.chassis.store.Reaction;
import stromvkg.events.notice.Party;
import stromvkg.events.notice.Wording;
import stromvkg.rules.market.PlantId;

/** Tells the other side of each step on a notice. */
@Reaction
class ForceMajeureMessages {
    private final Notices inbox;
    private final ForceMajeureNotices notices;

    ForceMajeureMessages(Notices inbox, ForceMajeureNotices notices) {
        this.inbox = inbox;
        this.notices = notices;
    }

    @EventHandler
    void on(ForceMajeureNotice.Given event) {
        boolean overlaps = !notices.overlapping(notices.table.get(event.id())).isEmpty();
        tellTso(
                event.id(),
                "Für die Anlage %s wurde höhere Gewalt angezeigt."
                        + (overlaps ? " Die Anzeige überschneidet sich mit einer früheren." : ""),
                "Force majeure was notified for plant %s." + (overlaps ? " The notice overlaps an earlier one." : ""));
    }

    @EventHandler
    void on(ForceMajeureNotice.Amended event) {
        boolean pending = event.status() == ForceMajeureNotice.Status.PENDING;
        tellTso(
                event.id(),
                "Die Anzeige höherer Gewalt für die Anlage %s wurde geändert"
                        + (pending ? " und wartet auf eine Entscheidung." : "; sie bleibt im anerkannten Umfang."),
                "The notice of force majeure for plant %s was amended"
                        + (pending ? ", and waits for a decision." : ", within what is recognised."));
    }

    @EventHandler
    void on(ForceMajeureNotice.Decided event) {
        if (event.status() == ForceMajeureNotice.Status.WITHDRAWN) {
            tellTso(
                    event.id(),
                    "Die Anzeige höherer Gewalt für die Anlage %s wurde zurückgenommen.",
                    "The notice of force majeure for plant %s was withdrawn.");
        } else if (event.status() == ForceMajeureNotice.Status.RECOGNISED) {
            tellProvider(
                    event.id(),
                    "Die höhere Gewalt für die Anlage %s ist anerkannt.",
                    "Force majeure for plant %s is recognised.");
        } else if (notices.table.get(event.id()).recognised() == null) {
            tellProvider(
                    event.id(),
                    "Die höhere Gewalt für die Anlage %s ist nicht anerkannt.",
                    "Force majeure for plant %s is not recognised.");
        } else {
            tellProvider(
                    event.id(),
                    "Die Erweiterung der höheren Gewalt für die Anlage %s ist nicht anerkannt; der anerkannte Teil bleibt.",
                    "The extension of force majeure for plant %s is not recognised; the recognised part stays.");
        }
    }

    @EventHandler
    void on(ForceMajeureNotice.CauseNamed event) {
        tellProvider(
                event.id(),
                "Der Netzbetreiber hat seine Feststellung zur Ursache der höheren Gewalt für die Anlage %s geändert.",
                "The TSO has changed its finding on the cause of force majeure for plant %s.");
    }

    private void tellTso(String id, String german, String english) {
        ForceMajeureNotices.Notice notice = notices.table.get(id);
        inbox.tell(Party.of(notice.zone()), about(notice, german, english), "/api/v1/backoffice/force-majeure/" + id);
    }

    private void tellProvider(String id, String german, String english) {
        ForceMajeureNotices.Notice notice = notices.table.get(id);
        inbox.tell(Party.of(notice.bidder()), about(notice, german, english), "/api/v1/force-majeure/" + id);
    }

    private static Wording about(ForceMajeureNotices.Notice notice, String german, String english) {
        PlantId plant = notice.forceMajeure().plant();
        return new Wording(german.formatted(plant), english.formatted(plant));
    }
}
