package stromvkg.inertia.party;

import java.time.LocalDate;
import org.springframework.stereotype.Component;
import stromvkg.chassis.notice.Notices;
import stromvkg.events.notice.Party;
import stromvkg.events.notice.Wording;

/** Tells either side about an object, whose path is given from below {@link InertiaRoutes}. */
@Component
public class Messenger {
    private final Notices notices;

    Messenger(Notices notices) {
        this.notices = notices;
    }

    public void tellProvider(Held about, String path, String german, String english) {
        notices.tell(Party.of(about.bidder()), wording(german, english), InertiaRoutes.PROVIDER + path);
    }

    public void tellTso(Held about, String path, String german, String english) {
        notices.tell(Party.of(about.zone()), wording(german, english), InertiaRoutes.TSO + path);
    }

    /** The provider's duty, of which there is one at a time for a path. */
    public void due(Held about, String path, LocalDate dueOn, String section, String german, String english) {
        notices.due(
                path,
                Party.of(about.bidder()),
                wording(german, english),
                section,
                dueOn,
                InertiaRoutes.PROVIDER + path);
    }

    public void ended(String path) {
        notices.ended(path);
    }

    private static Wording wording(String german, String english) {
        return new Wording("Momentanreserve: " + german, "Inertia: " + english);
    }
}
