package stromvkg.settlement.input;

import org.jspecify.annotations.Nullable;
import stromvkg.rules.availability.Participation;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.settlement.Rights;

/**
 * An obligation or an indicative bid in one delivery year.
 *
 * @param rights absent for an indicative bid
 */
public record Participant(
        Participation participation, @Nullable Rights rights) {
    public BidId bid() {
        return participation.bid();
    }

    public BidderId bidder() {
        return participation.bidder();
    }

    public ControlZone zone() {
        return participation.controlZone();
    }

    /** False for an award that ended before the year. */
    public boolean takesPartIn(DeliveryYear year) {
        return year.months().stream().anyMatch(participation::takesPartIn);
    }
}
