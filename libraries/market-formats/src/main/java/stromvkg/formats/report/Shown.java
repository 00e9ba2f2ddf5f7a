package stromvkg.formats.report;

import java.math.BigDecimal;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.ReducedMw;

/** Values as English tables show them. */
public final class Shown {
    private Shown() {}

    public static boolean isNumber(@Nullable Object cell) {
        return cell instanceof Number || cell instanceof Money || cell instanceof ReducedMw;
    }

    /** A number with its thousands grouped, a code, yes or no; nothing for {@code null}. */
    public static String text(@Nullable Object cell) {
        if (cell instanceof Money money) {
            return text(money.euros());
        } else if (cell instanceof ReducedMw capacity) {
            return text(capacity.mw());
        } else if (cell instanceof BigDecimal number) {
            return String.format(Locale.ROOT, "%,." + Math.max(0, number.scale()) + "f", number);
        } else if (cell instanceof Coded coded) {
            return coded.code();
        } else if (cell instanceof Boolean flag) {
            return flag ? "yes" : "no";
        }
        return cell == null ? "" : cell.toString();
    }

    static String html(@Nullable Object cell) {
        return text(cell)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
