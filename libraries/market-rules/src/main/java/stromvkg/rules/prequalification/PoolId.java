package stromvkg.rules.prequalification;

import stromvkg.rules.common.Id;

/** § 2 Nr. 6: a pool of plants. Its aggregator chooses the id. */
public record PoolId(String value) implements Id {
    public PoolId {
        Id.checked("pool", value);
    }

    @Override
    public String toString() {
        return value;
    }
}
