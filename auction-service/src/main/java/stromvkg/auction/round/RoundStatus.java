package stromvkg.auction.round;

import stromvkg.rules.common.Coded;

/** The stages of a round, in their order. */
public enum RoundStatus implements Coded {
    DISCARDED,
    DRAFT,
    /** Announced, and taking bids. */
    BIDDING,
    /** The bid date has passed; the bids are still sealed. */
    CLOSED,
    OPENED,
    /** A trial clearing waits for approval. */
    CLEARED,
    APPROVED,
    PUBLISHED;

    public boolean hasReached(RoundStatus stage) {
        return compareTo(stage) >= 0;
    }
}
