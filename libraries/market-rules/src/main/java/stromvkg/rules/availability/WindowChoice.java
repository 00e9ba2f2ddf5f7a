package stromvkg.rules.availability;

import stromvkg.rules.common.QuarterHour;

/** § 69(1): what a provider declares as the start of the function test. */
public sealed interface WindowChoice {
    WindowChoice NONE = new None();
    WindowChoice BEST = new Best();

    static WindowChoice startingAt(QuarterHour start) {
        return new Declared(start);
    }

    /** Nothing was declared. */
    record None() implements WindowChoice {}

    /** The start within the delivery year that proves most. */
    record Best() implements WindowChoice {}

    /** A given start. */
    record Declared(QuarterHour start) implements WindowChoice {}
}
