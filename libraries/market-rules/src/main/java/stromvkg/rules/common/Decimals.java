package stromvkg.rules.common;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** The one way in which the rules divide and round: half up, away from zero. */
public final class Decimals {
    private static final int QUOTIENT_PLACES = 20;
    private static final int LONG_DIGITS = 18;

    private Decimals() {}

    /** A quotient to 34 digits, for use in further arithmetic. */
    public static BigDecimal divide(BigDecimal dividend, BigDecimal divisor) {
        // The same result; BigDecimal would first pad an exact quotient to 34 digits, and then strip them one by one.
        if (isShort(dividend) && isShort(divisor) && divisor.signum() != 0) {
            long above = dividend.unscaledValue().longValue();
            long below = divisor.unscaledValue().longValue();
            if (above % below == 0) {
                return BigDecimal.valueOf(above / below, dividend.scale() - divisor.scale());
            }
        }
        return dividend.divide(divisor, MathContext.DECIMAL128);
    }

    /** Rounds half up, first to 20 places so that an exact half that came through a division is still one. */
    public static BigDecimal round(BigDecimal value, int places) {
        return settled(value).setScale(places, RoundingMode.HALF_UP);
    }

    /** Rounds towards zero, with the same guard as {@link #round}. */
    public static BigDecimal roundDown(BigDecimal value, int places) {
        return settled(value).setScale(places, RoundingMode.DOWN);
    }

    public static BigDecimal atLeastZero(BigDecimal value) {
        return value.max(BigDecimal.ZERO);
    }

    /** The number without an exponent or trailing zeros. */
    public static String plain(BigDecimal value) {
        return value.stripTrailingZeros().toPlainString();
    }

    private static boolean isShort(BigDecimal value) {
        return value.precision() <= LONG_DIGITS && Math.abs((long) value.scale()) <= LONG_DIGITS;
    }

    private static BigDecimal settled(BigDecimal value) {
        return value.scale() > QUOTIENT_PLACES ? value.setScale(QUOTIENT_PLACES, RoundingMode.HALF_UP) : value;
    }
}
