package stromvkg.rules.availability;

import stromvkg.rules.common.Coded;

/** How far down the derivation of a month's quantities goes. The figures are the same at every depth. */
public enum Detail implements Coded {
    PLANTS,
    SEQUENCES,
    QUARTER_HOURS
}
