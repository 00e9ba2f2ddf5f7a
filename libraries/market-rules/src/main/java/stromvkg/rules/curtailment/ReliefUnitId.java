package stromvkg.rules.curtailment;

import stromvkg.rules.common.Id;

/** A relief unit (Entlastungsanlage) or a group of small ones. Its operator chooses the id. */
public record ReliefUnitId(String value) implements Id {
    public ReliefUnitId {
        Id.checked("unit", value);
    }

    @Override
    public String toString() {
        return value;
    }
}
