package stromvkg.availability.forcemajeure;

import org.axonframework.eventhandling.EventHandler;
import stromvkg.chassis.notice.Notices;
import stromvkg.chassis.store.Reaction;
import stromvkg.events.notice.Party;
import stromvkg.rules.common.Message;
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
        ForceMajeureNotices.Notice notice = notices.table.get(event.id());
        PlantId plant = event.forceMajeure().plant();
        tellTso(
                notice,
                notices.overlapping(notice).isEmpty()
                        ? Message.of("force-majeure.given", plant)
                        : Message.of("force-majeure.given-again", plant));
    }

    @EventHandler
    void on(ForceMajeureNotice.Amended event) {
        PlantId plant = event.forceMajeure().plant();
        tellTso(
                notices.table.get(event.id()),
                event.status() == ForceMajeureNotice.Status.PENDING
                        ? Message.of("force-majeure.amended", plant)
                        : Message.of("force-majeure.narrowed", plant));
    }

    @EventHandler
    void on(ForceMajeureNotice.Decided event) {
        ForceMajeureNotices.Notice notice = notices.table.get(event.id());
        PlantId plant = notice.forceMajeure().plant();
        if (event.status() == ForceMajeureNotice.Status.WITHDRAWN) {
            tellTso(notice, Message.of("force-majeure.withdrawn", plant));
        } else if (event.status() == ForceMajeureNotice.Status.RECOGNISED) {
            tellProvider(notice, Message.of("force-majeure.recognised", plant));
        } else if (notice.recognised() == null) {
            tellProvider(notice, Message.of("force-majeure.rejected", plant));
        } else {
            tellProvider(notice, Message.of("force-majeure.extension-rejected", plant));
        }
    }

    @EventHandler
    void on(ForceMajeureNotice.CauseNamed event) {
        ForceMajeureNotices.Notice notice = notices.table.get(event.id());
        tellProvider(
                notice,
                Message.of("force-majeure.cause-named", notice.forceMajeure().plant()));
    }

    private void tellTso(ForceMajeureNotices.Notice notice, Message message) {
        inbox.tell(Party.of(notice.zone()), message, "/api/v1/backoffice/force-majeure/" + notice.id());
    }

    private void tellProvider(ForceMajeureNotices.Notice notice, Message message) {
        inbox.tell(Party.of(notice.bidder()), message, "/api/v1/force-majeure/" + notice.id());
    }
}
