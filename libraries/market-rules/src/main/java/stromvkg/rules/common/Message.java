package stromvkg.rules.common;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A sentence for people, as a key with typed arguments. The key {@code series.held} is the entry {@code held} of the
 * bundles {@code messages/series_de.properties} and {@code _en}, in which <code>{0}</code> is the first argument.
 */
public record Message(String key, List<Argument> arguments) {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d)}");

    /** What an argument is, which decides how each language spells it. */
    public enum Kind implements Coded {
        TEXT,
        NUMBER,
        MONEY,
        DAY,
        MONTH,
        TIME
    }

    /** A value in a form that is the same in every language. */
    public record Argument(Kind kind, String value) {
        static Argument of(Object value) {
            if (value instanceof BigDecimal number) {
                return new Argument(Kind.NUMBER, Decimals.plain(number));
            } else if (value instanceof ReducedMw capacity) {
                return new Argument(Kind.NUMBER, capacity.mw().toPlainString());
            } else if (value instanceof Integer || value instanceof Long) {
                return new Argument(Kind.NUMBER, value.toString());
            } else if (value instanceof Money amount) {
                return new Argument(Kind.MONEY, amount.euros().toPlainString());
            } else if (value instanceof QuarterHour quarterHour) {
                return of(quarterHour.start());
            } else if (value instanceof Instant) {
                return new Argument(Kind.TIME, value.toString());
            } else if (value instanceof LocalDate) {
                return new Argument(Kind.DAY, value.toString());
            } else if (value instanceof YearMonth) {
                return new Argument(Kind.MONTH, value.toString());
            }
            return new Argument(Kind.TEXT, value instanceof Coded coded ? coded.code() : value.toString());
        }

        Object typed() {
            return switch (kind) {
                case TEXT -> value;
                case NUMBER -> new BigDecimal(value);
                case MONEY -> Money.of(value);
                case DAY -> LocalDate.parse(value);
                case MONTH -> YearMonth.parse(value);
                case TIME -> Instant.parse(value);
            };
        }
    }

    /** A number is spelt with separators, so give a year as text. */
    public static Message of(String key, Object... arguments) {
        return new Message(key, Arrays.stream(arguments).map(Argument::of).toList());
    }

    /** The key without its bundle. */
    public String code() {
        return key.substring(key.indexOf('.') + 1);
    }

    /** What to do about it: the entry {@code <code>.remedy}, which need not exist. */
    public Message remedy() {
        return new Message(key + ".remedy", arguments);
    }

    public Optional<String> english() {
        return in(Locale.ENGLISH, Message::spelledInEnglish);
    }

    /** Empty if the bundle has no such entry, as may be with a message that another release stored. */
    public Optional<String> in(Locale language, Function<Object, String> spelling) {
        ResourceBundle bundle = ResourceBundle.getBundle("messages." + key.substring(0, key.indexOf('.')), language);
        if (!bundle.containsKey(code())) {
            return Optional.empty();
        }
        return Optional.of(PLACEHOLDER
                .matcher(bundle.getString(code()))
                .replaceAll(found -> Matcher.quoteReplacement(spelling.apply(
                        arguments.get(Integer.parseInt(found.group(1))).typed()))));
    }

    private static String spelledInEnglish(Object value) {
        if (value instanceof Instant instant) {
            return instant.atZone(MarketTime.ZONE).toOffsetDateTime().toString();
        } else if (value instanceof Money amount) {
            return amount.euros().toPlainString() + " EUR";
        }
        return value instanceof BigDecimal number ? number.toPlainString() : value.toString();
    }
}
