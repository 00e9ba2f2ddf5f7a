package stromvkg.rules.prequalification;

import stromvkg.rules.common.Coded;

/** The level of the grid to which a plant is connected. */
public enum VoltageLevel implements Coded {
    LOW,
    MEDIUM,
    HIGH,
    EXTRA_HIGH;

    /** § 16(1). */
    public boolean isHighOrAbove() {
        return this == HIGH || this == EXTRA_HIGH;
    }
}
