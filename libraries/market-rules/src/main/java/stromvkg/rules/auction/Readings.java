package stromvkg.rules.auction;

import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.readings.ChosenReadings;

/** The readings of one run of a clearing: notes which were needed, and takes the alternative for at most one. */
final class Readings {
    private final ChosenReadings chosen;
    private final @Nullable AuctionReading replaced;
    private final Set<AuctionReading> needed = EnumSet.noneOf(AuctionReading.class);

    Readings(ChosenReadings chosen, @Nullable AuctionReading replaced) {
        this.chosen = chosen;
        this.replaced = replaced;
    }

    /** Asked only where the two readings part. */
    boolean follow(AuctionReading reading) {
        needed.add(reading);
        return reading != replaced;
    }

    /** For a question on which no market has a choice. */
    static Readings standard() {
        return new Readings(ChosenReadings.DEFAULTS, null);
    }

    boolean goesOnAfterOvershoot() {
        return chosen.goesOnAfterOvershoot() ? follow(AuctionReading.WALK_GOES_ON) : !follow(AuctionReading.WALK_STOPS);
    }

    /** The market's answer to whether there is a bonus while the north stays within its room. */
    AuctionReading onBonusWithinTheRoom() {
        return chosen.givesBonusWithoutLimitBid()
                ? AuctionReading.BONUS_WITHIN_THE_ROOM
                : AuctionReading.NO_BONUS_WITHIN_THE_ROOM;
    }

    boolean givesBonusWithinTheRoom() {
        return follow(onBonusWithinTheRoom()) == chosen.givesBonusWithoutLimitBid();
    }

    Set<AuctionReading> needed() {
        return needed;
    }
}
