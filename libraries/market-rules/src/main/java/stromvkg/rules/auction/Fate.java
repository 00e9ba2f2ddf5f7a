package stromvkg.rules.auction;

import stromvkg.rules.common.Coded;

/** Why a bid won or lost. */
public enum Fate implements Coded {
    /** §§ 49 and 50. */
    EXCLUDED,
    /** § 48(4) sentence 1. */
    WITHIN_VOLUME,
    /** § 48(4) sentence 3. */
    VOLUME_EXHAUSTED,
    /** § 48(5) sentence 3: passed over, since it would overshoot the volume too far. */
    OVERSHOOTS_VOLUME,
    /** § 19 Nr. 2 b: passed over, since its country's entry capacity has no room for it. */
    NO_ENTRY_CAPACITY,
    /** § 48(5) sentence 3: it would fit, but the market's reading ends the awarding at a bid that was passed over. */
    AFTER_OVERSHOOT;

    public BidResult.Status status() {
        return switch (this) {
            case EXCLUDED -> BidResult.Status.EXCLUDED;
            case WITHIN_VOLUME -> BidResult.Status.AWARDED;
            case VOLUME_EXHAUSTED, OVERSHOOTS_VOLUME, NO_ENTRY_CAPACITY, AFTER_OVERSHOOT ->
                BidResult.Status.NOT_AWARDED;
        };
    }
}
