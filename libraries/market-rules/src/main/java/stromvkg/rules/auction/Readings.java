package stromvkg.rules.auction;

import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The readings of one run of a clearing: notes which were needed, and takes the alternative for at most one. */
final class Readings {
    private final @Nullable AuctionReading replaced;
    private final Set<AuctionReading> needed = EnumSet.noneOf(AuctionReading.class);

    Readings(@Nullable AuctionReading replaced) {
        this.replaced = replaced;
    }

    /** Asked only where the two readings part. */
    boolean follow(AuctionReading reading) {
        needed.add(reading);
        return reading != replaced;
    }

    Set<AuctionReading> needed() {
        return needed;
    }
}
