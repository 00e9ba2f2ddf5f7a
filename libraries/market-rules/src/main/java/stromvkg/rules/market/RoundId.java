package stromvkg.rules.market;

import stromvkg.rules.common.Id;

/** An auction round. */
public record RoundId(String value) implements Id {
    public RoundId {
        Id.checked("round", value);
    }

    @Override
    public String toString() {
        return value;
    }
}
