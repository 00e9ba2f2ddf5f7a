package stromvkg.inertia.contract;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.inertia.DayPeriod;
import stromvkg.rules.inertia.FixedPrice;
import stromvkg.rules.inertia.InertiaDirection;
import stromvkg.rules.inertia.InertiaProduct;
import stromvkg.rules.inertia.ShortPeriod;
import stromvkg.rules.market.ControlZone;

/**
 * The prices that an offer secures if it is made in a control zone during these days.
 *
 * @param direction absent where the prices are the same in both
 */
public record PricePeriod(
        String id,
        ControlZone zone,
        DayPeriod days,
        @Nullable InertiaDirection direction,
        Map<InertiaProduct, FixedPrice> prices,
        ShortPeriod shortPeriod) {

    boolean covers(InertiaDirection offered) {
        return direction == null || direction == offered;
    }

    boolean collidesWith(PricePeriod other) {
        return days.overlaps(other.days) && (direction == null || other.covers(direction));
    }
}
