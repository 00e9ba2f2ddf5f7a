package stromvkg.rules.market;

import stromvkg.rules.common.Coded;

/** § 3(1): the three kinds of auction. */
public enum RoundKind implements Coded {
    LONG_DURATION,
    GENERATION,
    CAPACITY
}
