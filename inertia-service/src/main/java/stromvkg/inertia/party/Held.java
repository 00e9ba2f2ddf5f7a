package stromvkg.inertia.party;

import stromvkg.chassis.security.Caller;
import stromvkg.chassis.view.ViewQuery;
import stromvkg.chassis.view.ViewTable;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;

/** Something between one provider and the TSO of one control zone. */
public interface Held {
    BidderId bidder();

    ControlZone zone();

    default boolean isVisibleTo(Caller caller) {
        return caller.maySee(bidder(), zone());
    }

    /** The rows that are the caller's business. */
    static <T extends Held> ViewQuery<T> visibleTo(Caller caller, ViewTable<T> table) {
        return table.all().whereGiven("bidder", caller.organisation()).whereGiven("zone", caller.zone());
    }
}
