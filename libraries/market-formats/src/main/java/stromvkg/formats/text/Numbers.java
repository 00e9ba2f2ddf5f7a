package stromvkg.formats.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.Money;

/** Numbers in German and English notation. Only the likes of {@code 1.234} need to be told which one it is. */
public final class Numbers {
    private static final int MAX_LENGTH = 60;
    private static final int MAX_DIGITS = 15;
    private static final Pattern WITH_POINT = notation("\\.", ",");
    private static final Pattern WITH_COMMA = notation(",", "\\.");
    private static final Pattern GROUPING_WITH_POINT = Pattern.compile("[, ']");
    private static final Pattern GROUPING_WITH_COMMA = Pattern.compile("[. ']");
    private static final Pattern CURRENCY = Pattern.compile("^(-?)(?:€|EUR) ?| ?(?:€|EUR)$");
    private static final Pattern ZERO = Pattern.compile("-?0+(?:[.,]0+)?(?:[eE][-+]?\\d+)?");
    private static final Set<String> NO_VALUE = Set.of(
            "", "-", "--", "–", "—", "n/a", "n/e", "na", "n.a.", "n.e.", "nan", "null", "none", "#n/a", "#nv", "k.a.");

    private Numbers() {}

    /** Whether the cell says that there is no value. */
    public static boolean isMissing(String text) {
        return text.length() <= 4 && NO_VALUE.contains(text.toLowerCase(Locale.ROOT));
    }

    /** Whether the cell has no value, or 0. */
    public static boolean isIdle(String text) {
        return isMissing(text) || ZERO.matcher(text).matches();
    }

    public static boolean isNumber(String text) {
        String number = normal(text);
        return WITH_POINT.matcher(number).matches()
                || WITH_COMMA.matcher(number).matches();
    }

    /** The mark that this text shows to be in use, if it can be read in one way only. */
    public static Optional<DecimalMark> markShownBy(String text) {
        if (text.indexOf('.') < 0 && text.indexOf(',') < 0) {
            return Optional.empty();
        }
        String number = normal(text);
        boolean point = WITH_POINT.matcher(number).matches();
        boolean comma = WITH_COMMA.matcher(number).matches();
        return point == comma ? Optional.empty() : Optional.of(point ? DecimalMark.POINT : DecimalMark.COMMA);
    }

    /**
     * The number, exactly.
     *
     * @param context asked for the decimal mark if the text can be read in two ways; it is given the mark that the text
     *     holds
     */
    public static BigDecimal parse(String text, Function<DecimalMark, Optional<DecimalMark>> context) {
        BigDecimal simple = simple(text);
        if (simple != null) {
            return simple;
        }
        String number = normal(text);
        boolean point = WITH_POINT.matcher(number).matches();
        boolean comma = WITH_COMMA.matcher(number).matches();
        if (!point && !comma) {
            throw new BadValue(
                    "not-a-number", Faults.quote(text) + " is not a number.", "Write it like 1234.5 or 1234,5.");
        }
        if (point && comma && (number.contains(".") || number.contains(","))) {
            DecimalMark held = number.contains(".") ? DecimalMark.POINT : DecimalMark.COMMA;
            point = context.apply(held).orElseThrow(() -> ambiguous(text)) == DecimalMark.POINT;
        }
        BigDecimal value = new BigDecimal((point ? GROUPING_WITH_POINT : GROUPING_WITH_COMMA)
                .matcher(number)
                .replaceAll("")
                .replace(',', '.'));
        if (value.precision() - value.scale() > MAX_DIGITS) {
            throw new BadValue("out-of-range", Faults.quote(text) + " is too large.", "Check the value and its unit.");
        }
        return value.scale() < 0 ? value.setScale(0, RoundingMode.UNNECESSARY) : value;
    }

    /** A number whose decimal mark is known. */
    public static BigDecimal parse(String text, DecimalMark mark) {
        return parse(text, held -> Optional.of(mark));
    }

    /** An amount. Three decimal places are no cents, and most likely German thousands. */
    public static Money money(BigDecimal euros) {
        if (euros.scale() == 3) {
            throw new BadValue(
                    "ambiguous-number",
                    Faults.quote(euros.toPlainString()) + " is ambiguous as an amount: it has three decimal places.",
                    "Write whole cents without thousands separators, like 150000 or 150000.50.");
        }
        return new Money(euros);
    }

    /** The usual case without a regular expression: digits with one mark that cannot be a grouping. */
    private static @Nullable BigDecimal simple(String text) {
        int length = text.length();
        int from = length > 0 && text.charAt(0) == '-' ? 1 : 0;
        if (length == from || length > MAX_DIGITS) {
            return null;
        }
        long digits = 0;
        int mark = -1;
        for (int i = from; i < length; i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9') {
                digits = digits * 10 + (c - '0');
            } else if ((c == '.' || c == ',') && mark < 0 && i > from && i < length - 1) {
                mark = i;
            } else {
                return null;
            }
        }
        int scale = mark < 0 ? 0 : length - mark - 1;
        return scale == 3 ? null : BigDecimal.valueOf(from == 1 ? -digits : digits, scale);
    }

    private static String normal(String text) {
        if (text.length() > MAX_LENGTH) {
            return "";
        }
        String number = Normalizer.normalize(text, Normalizer.Form.NFKC)
                .replace('−', '-')
                .replace('–', '-')
                .replace('’', '\'');
        if (number.contains("€") || number.contains("EUR")) {
            number = CURRENCY.matcher(number).replaceFirst("$1");
        }
        return number.length() > 1 && number.endsWith("-") ? "-" + number.substring(0, number.length() - 1) : number;
    }

    private static Pattern notation(String mark, String group) {
        String whole = "(?:\\d+|[1-9]\\d{0,2}(?:[" + group + " ']\\d{3})+)";
        return Pattern.compile("[-+]?(?:" + whole + "(?:" + mark + "\\d+)?|" + mark + "\\d+)(?:[eE][-+]?\\d{1,2})?");
    }

    private static BadValue ambiguous(String text) {
        return new BadValue(
                "ambiguous-number",
                Faults.quote(text)
                        + " is ambiguous: nothing in the file shows whether its mark is a decimal mark or a thousands separator.",
                "Save the numbers without thousands separators, or add a fourth decimal place to one of them.");
    }
}
