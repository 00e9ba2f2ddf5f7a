package stromvkg.rules.market;

import stromvkg.rules.common.Id;

/** A bid, and the obligation that comes of it. Its bidder chooses the id, which enters the lot. */
public record BidId(String value) implements Id {
    public BidId {
        Id.checked("bid", value);
    }

    @Override
    public String toString() {
        return value;
    }
}
