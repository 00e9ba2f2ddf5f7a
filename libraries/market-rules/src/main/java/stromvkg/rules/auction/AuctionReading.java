package stromvkg.rules.auction;

import stromvkg.rules.common.Reading;

/** Where the law on auctions is silent. A clearing tries the other reading of each one that it needed. */
public enum AuctionReading implements Reading {
    LOT_BY_HASH(
            "Equal bids are ordered by the SHA-256 of the text <lot seed>:<bid id>, ascending.",
            "The lot falls in the opposite order."),
    NORTHERN_ONLY_IF_ALL_PLANTS(
            "A pool is northern only if all its plants burn gaseous fuel and stand in the north.",
            "A pool is northern if one of its plants is."),
    BONUS_FROM_THE_START(
            "If the first northern bid already exceeds the north's room, or the room is below zero, the bonus applies from the start.",
            "Without a limit bid, nobody gets the bonus."),
    NO_BONUS_WITHIN_THE_ROOM(
            "If the northern bids never exceed the north's room, the bonus never applies.",
            "If the northern bids never exceed the north's room, the bonus applies from the start."),
    BONUS_WITHIN_THE_ROOM(
            "If the northern bids never exceed the north's room, the bonus applies from the start.",
            "If the northern bids never exceed the north's room, the bonus never applies."),
    WALK_GOES_ON(
            "After a bid that would overshoot the volume too far, a later bid that fits may still win.",
            "Awarding ends at the first bid that would overshoot too far."),
    WALK_STOPS(
            "Awarding ends at the first bid that would overshoot too far.",
            "After a bid that would overshoot the volume too far, a later bid that fits may still win."),
    ENTRY_CAPACITY_FITS_WHOLE(
            "A plant abroad wins only if it fits whole into what is left of its country's entry capacity.",
            "The bid that exhausts the entry capacity wins as a whole."),
    THIRD_ROUND_CLEARS_FIRST(
            "A third long-duration round clears before the generation round of the same day.",
            "An award of the same day is no ground of exclusion.");

    private final String text;
    private final String alternative;

    AuctionReading(String text, String alternative) {
        this.text = text;
        this.alternative = alternative;
    }

    @Override
    public String text() {
        return text;
    }

    /** The other way to read the law. */
    public String alternative() {
        return alternative;
    }
}
