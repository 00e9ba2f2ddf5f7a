package stromvkg.rules.availability;

import java.math.BigDecimal;
import stromvkg.rules.common.Decimals;

/** A quotient has 34 digits in the arithmetic; a derivation shows enough of them to follow the result by hand. */
final class Shown {
    private static final int PLACES = 12;

    private Shown() {}

    static BigDecimal value(BigDecimal exact) {
        return exact.scale() > PLACES ? Decimals.round(exact, PLACES) : exact;
    }
}
