package stromvkg.events.notice;

import stromvkg.rules.common.Id;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;

/** A bidder's organisation, a TSO or the regulator. */
public record Party(String value) implements Id {
    public static final Party REGULATOR = new Party("regulator");

    public static Party of(BidderId bidder) {
        return new Party("bidder:" + bidder);
    }

    public static Party of(ControlZone zone) {
        return new Party("tso:" + zone.code());
    }

    @Override
    public String toString() {
        return value;
    }
}
