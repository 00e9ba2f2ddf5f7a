package stromvkg.rules.inertia;

import stromvkg.rules.common.Coded;

/** Whether a unit gives power when the frequency falls, or takes it when the frequency rises. */
public enum InertiaDirection implements Coded {
    POSITIVE,
    NEGATIVE
}
