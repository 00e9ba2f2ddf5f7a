package stromvkg.formats.document;

import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.ReducedMw;

/** What a value of a table is: a number, or else text. */
final class Cells {
    private Cells() {}

    static Optional<BigDecimal> number(@Nullable Object value) {
        if (value instanceof Money amount) {
            return Optional.of(amount.euros());
        }
        if (value instanceof ReducedMw capacity) {
            return Optional.of(capacity.mw());
        }
        if (value instanceof BigDecimal number) {
            return Optional.of(number);
        }
        if (value instanceof Integer || value instanceof Long) {
            return Optional.of(BigDecimal.valueOf(((Number) value).longValue()));
        }
        return Optional.empty();
    }

    static String text(@Nullable Object value) {
        if (value instanceof Coded coded) {
            return coded.code();
        }
        return value == null ? "" : value.toString();
    }
}
