package stromvkg.rules.inertia;

import stromvkg.rules.common.Id;

/** A technical unit, such as {@code DE-12345678}, or a unit group. */
public record InertiaUnitId(String value) implements Id {
    public InertiaUnitId {
        Id.checked("unit", value);
    }

    @Override
    public String toString() {
        return value;
    }
}
