package stromvkg.rules.market;

import stromvkg.rules.common.Id;

/** An organisation that takes part in the market. */
public record BidderId(String value) implements Id {
    public BidderId {
        Id.checked("bidder", value);
    }

    @Override
    public String toString() {
        return value;
    }
}
