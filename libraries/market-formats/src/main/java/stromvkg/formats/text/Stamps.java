package stromvkg.formats.text;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.Decimals;

/** Reads dates and times in the spellings of publishers and spreadsheets. */
public final class Stamps {
    /** Which comes first in a date such as 01/02/2024. */
    public enum Order {
        DAY_FIRST,
        MONTH_FIRST
    }

    private static final int FIRST_YEAR = 1970;
    private static final int LAST_YEAR = 2199;
    private static final int MAX_LENGTH = 64;
    private static final String END = "(?![\\d:])";
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-/.](\\d{1,2})[-/.](\\d{1,2})(?!\\d)");
    private static final Pattern YEAR_LAST =
            Pattern.compile("(?:\\p{L}{2,10}[.,]{0,2} )?(\\d{1,2})([-/.]) ?(\\d{1,2})\\2 ?(\\d{4}|\\d{2})" + END);
    private static final Pattern DAY_NAME =
            Pattern.compile("(\\d{1,2})\\.?[ -](\\p{L}{3,9})\\.?[ -](\\d{4}|\\d{2})" + END);
    private static final Pattern NAME_DAY = Pattern.compile("(\\p{L}{3,9})\\.? (\\d{1,2}),? (\\d{4})" + END);
    private static final Pattern TIME = Pattern.compile(
            "(\\d{1,2})([AB])?:(\\d{2})(?::(\\d{2})(?:[.,](\\d{1,9}))?)?(?:[ \u202F]?([AP])M)?(?: ?Uhr)? ?(.*)",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern OFFSET = Pattern.compile("(?:UTC|GMT)? ?([-+])(\\d{1,2})(?::?(\\d{2}))?");
    private static final Pattern SERIAL = Pattern.compile("[3-9]\\d{4}(?:[.,]\\d{1,15})?");
    private static final Pattern EPOCH = Pattern.compile("([1-4]\\d{9})(?:000|\\.0)?");
    private static final List<String> MONTHS = List.of(
            "jan", "feb", "mar mär mrz", "apr", "may mai", "jun", "jul", "aug", "sep", "oct okt", "nov", "dec dez");
    private static final ZoneOffset WINTER = ZoneOffset.ofHours(1);
    private static final ZoneOffset SUMMER = ZoneOffset.ofHours(2);

    private Stamps() {}

    /** The stamp, if the text is one in either order of day and month. For telling what a column holds. */
    public static Optional<Stamp> sniff(String text) {
        if (text.length() < 4 || text.length() > MAX_LENGTH) {
            return Optional.empty();
        }
        try {
            return Optional.ofNullable(
                    read(text, () -> Optional.of(orderShownBy(text).orElse(Order.DAY_FIRST))));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    /**
     * The stamp. Also takes Unix seconds and a spreadsheet's serial number.
     *
     * @param context asked for the order if the text leaves it open
     */
    public static Stamp parse(String text, Supplier<Optional<Order>> context) {
        try {
            Stamp stamp = text.length() > MAX_LENGTH ? null : read(text, context);
            return stamp != null ? stamp : counted(text).orElseThrow(() -> notADate(text));
        } catch (DateTimeException e) {
            throw notADate(text);
        }
    }

    /** A time written as a number: Unix seconds or milliseconds, or a spreadsheet's days since 1900. */
    public static Optional<Stamp> counted(String text) {
        Matcher epoch = EPOCH.matcher(text);
        if (epoch.matches()) {
            LocalDateTime time = LocalDateTime.ofEpochSecond(Long.parseLong(epoch.group(1)), 0, ZoneOffset.UTC);
            return Optional.of(new Stamp(time.toLocalDate(), time.toLocalTime().toSecondOfDay(), ZoneOffset.UTC));
        }
        if (!SERIAL.matcher(text).matches()) {
            return Optional.empty();
        }
        long minutes = Decimals.round(new BigDecimal(text.replace(',', '.')).multiply(BigDecimal.valueOf(1440)), 0)
                .longValue();
        LocalDateTime time = LocalDate.of(1899, 12, 30).atStartOfDay().plusMinutes(minutes);
        return Optional.of(new Stamp(
                time.toLocalDate(),
                text.length() == 5 ? null : time.toLocalTime().toSecondOfDay(),
                null));
    }

    /** The order that this text shows to be in use, by a number above 12. */
    public static Optional<Order> orderShownBy(String text) {
        Matcher date = YEAR_LAST.matcher(text);
        if (!date.lookingAt() || date.group(2).equals(".")) {
            return Optional.empty();
        }
        boolean dayFirst = number(date, 1) > 12;
        boolean monthFirst = number(date, 3) > 12;
        return dayFirst == monthFirst ? Optional.empty() : Optional.of(dayFirst ? Order.DAY_FIRST : Order.MONTH_FIRST);
    }

    /** The offset that a text such as {@code +01:00}, {@code Z} or {@code MESZ} stands for. */
    public static Optional<ZoneOffset> offset(String text) {
        String name = text.replace("(", "").replace(")", "").toUpperCase(Locale.ROOT);
        return switch (name) {
            case "Z", "UTC", "GMT" -> Optional.of(ZoneOffset.UTC);
            case "CET", "MEZ", "WINTERZEIT", "NORMALZEIT" -> Optional.of(WINTER);
            case "CEST", "MESZ", "SOMMERZEIT" -> Optional.of(SUMMER);
            default -> {
                Matcher offset = OFFSET.matcher(name);
                if (!offset.matches() || number(offset, 2) > 14 || number(offset, 3) > 59) {
                    yield Optional.empty();
                }
                int seconds = number(offset, 2) * 3600 + number(offset, 3) * 60;
                yield Optional.of(ZoneOffset.ofTotalSeconds(offset.group(1).equals("-") ? -seconds : seconds));
            }
        };
    }

    private static @Nullable Stamp read(String text, Supplier<Optional<Order>> context) {
        Matcher date = YEAR_FIRST.matcher(text);
        LocalDate day;
        if (date.lookingAt()) {
            day = day(date.group(1), number(date, 2), number(date, 3));
        } else if (date.usePattern(YEAR_LAST).lookingAt()) {
            boolean dayFirst = date.group(2).equals(".")
                    || number(date, 1) == number(date, 3)
                    || context.get().or(() -> orderShownBy(text)).orElseThrow(() -> ambiguous(text)) == Order.DAY_FIRST;
            day = day(date.group(4), number(date, dayFirst ? 3 : 1), number(date, dayFirst ? 1 : 3));
        } else if (date.usePattern(DAY_NAME).lookingAt()) {
            day = day(date.group(3), month(date.group(2)), number(date, 1));
        } else if (date.usePattern(NAME_DAY).lookingAt()) {
            day = day(date.group(3), month(date.group(1)), number(date, 2));
        } else {
            return timed(null, text);
        }
        int rest = date.end();
        while (rest < text.length() && " ,Tt".indexOf(text.charAt(rest)) >= 0) {
            rest++;
        }
        return rest == text.length() ? new Stamp(day, null, null) : timed(day, text.substring(rest));
    }

    private static @Nullable Stamp timed(@Nullable LocalDate day, String text) {
        Matcher time = TIME.matcher(text);
        if (!time.matches() || number(time, 3) > 59 || number(time, 4) > 59) {
            return null;
        }
        int hour = number(time, 1);
        if (time.group(6) != null) {
            if (hour > 12) {
                return null;
            }
            hour = hour % 12 + (time.group(6).equalsIgnoreCase("P") ? 12 : 0);
        }
        // Spreadsheets leave times such as 00:14:59.999.
        int roundedUp = time.group(5) != null && time.group(5).charAt(0) >= '5' ? 1 : 0;
        int second = hour * 3600 + number(time, 3) * 60 + number(time, 4) + roundedUp;
        if (second > Stamp.END_OF_DAY) {
            return null;
        }
        String zone = time.group(2) != null ? time.group(2) : time.group(7);
        if (zone.isEmpty()) {
            return new Stamp(day, second, null);
        }
        // The repeated hour of October is called 2A, then 2B.
        if (zone.equalsIgnoreCase("A") || zone.equalsIgnoreCase("B")) {
            return hour == 2 || hour == 3 ? new Stamp(day, second, zone.equalsIgnoreCase("A") ? SUMMER : WINTER) : null;
        }
        return offset(zone).map(offset -> new Stamp(day, second, offset)).orElse(null);
    }

    private static LocalDate day(String yearText, int month, int day) {
        int year = Integer.parseInt(yearText) + (yearText.length() == 2 ? 2000 : 0);
        if (year < FIRST_YEAR || year > LAST_YEAR) {
            throw new DateTimeException("year " + year);
        }
        return LocalDate.of(year, month, day);
    }

    private static int month(String name) {
        String prefix = name.toLowerCase(Locale.ROOT).substring(0, 3);
        return 1
                + IntStream.range(0, 12)
                        .filter(month -> MONTHS.get(month).contains(prefix))
                        .findFirst()
                        .orElse(-1);
    }

    private static int number(Matcher matcher, int group) {
        return matcher.group(group) == null ? 0 : Integer.parseInt(matcher.group(group));
    }

    private static BadValue notADate(String text) {
        return new BadValue(
                "not-a-date",
                Faults.quote(text) + " is not a date or time of the calendar.",
                "Write it like 2024-12-31, 31.12.2024 or 2024-12-31T17:00+01:00.");
    }

    private static BadValue ambiguous(String text) {
        return new BadValue(
                "ambiguous-date",
                Faults.quote(text)
                        + " is an ambiguous date: nothing in the file shows whether the day or the month comes first.",
                "Write dates like 2024-12-31 or 31.12.2024.");
    }
}
