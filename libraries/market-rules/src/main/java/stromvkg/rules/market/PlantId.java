package stromvkg.rules.market;

import stromvkg.rules.common.Id;

/** A plant. Its operator chooses the id. */
public record PlantId(String value) implements Id {
    public PlantId {
        Id.checked("plant", value);
    }

    @Override
    public String toString() {
        return value;
    }
}
