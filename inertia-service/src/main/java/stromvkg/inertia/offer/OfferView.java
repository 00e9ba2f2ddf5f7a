package stromvkg.inertia.offer;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import stromvkg.inertia.party.Held;
import stromvkg.rules.inertia.InertiaOffer;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;

/**
 * An offer as it stands.
 *
 * @param endReasons why the TSO shortened the term
 */
public record OfferView(
        String id,
        BidderId bidder,
        String provider,
        ControlZone zone,
        InertiaOffer terms,
        String pricePeriod,
        Instant madeAt,
        boolean withdrawn,
        @Nullable String endReasons)
        implements Held {

    public String path() {
        return "/offers/" + id;
    }

    public String path(int year) {
        return path() + "/periods/" + year;
    }
}
