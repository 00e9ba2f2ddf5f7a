package stromvkg.formats.series;

import java.time.Instant;
import java.time.YearMonth;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stromvkg.formats.series.Channel.Status;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;

/**
 * What one message or table says of one location and direction.
 *
 * @param location the number of a market or metering location; empty for the plant as a whole
 * @param direction {@link Direction#UNNAMED} for a balance of both
 * @param sent the message's date; a table has none
 * @param series feed-in is positive, and consumption negative
 */
public record Reading(
        String location, Direction direction, @Nullable Instant sent, Series series, Map<Status, List<Span>> statuses) {

    private static final Pattern LOCATION =
            Pattern.compile("(?<![0-9A-Za-z])([1-9]\\d{10}|[A-Z]{2}\\d{11}[A-Z0-9]{20})(?![0-9A-Za-z])");

    /** The ways to meter a plant. Each covers the same energy, and an earlier one is preferred. */
    public enum Level {
        MARKET_LOCATION,
        METERING_LOCATION,
        OTHER_LOCATION,
        PLANT;

        public static Level of(String location) {
            if (location.isEmpty()) {
                return PLANT;
            }
            if (location.chars().allMatch(Character::isDigit)) {
                return MARKET_LOCATION;
            }
            return location.length() == 33 ? METERING_LOCATION : OTHER_LOCATION;
        }
    }

    /** The balance of a whole plant, without a date. */
    public static Reading of(Series series) {
        return new Reading("", Direction.UNNAMED, null, series, Map.of());
    }

    /** The first number of a market or metering location in the text, or the empty string. */
    public static String locationIn(String text) {
        Matcher number = LOCATION.matcher(text);
        return number.find() ? number.group() : "";
    }

    /** The locations of a list such as {@code 41373559241 + 51238696781}; none if the text is anything else. */
    static List<String> listed(String text) {
        List<String> parts = List.of(text.strip().split("[+,;\\s]+", -1));
        return parts.stream().allMatch(part -> LOCATION.matcher(part).matches()) ? parts : List.of();
    }

    public Reading with(Series values) {
        return new Reading(location, direction, sent, values, statuses);
    }

    public Reading sentAt(Instant date) {
        return new Reading(location, direction, date, series, statuses);
    }

    /** From the first quarter-hour that has a value or a status to the last. */
    public Span span() {
        return Values.covering(Stream.concat(
                        Stream.of(series.span()), statuses.values().stream().flatMap(List::stream))
                .filter(span -> span.size() > 0));
    }

    /** The parts of the months in which the reading says anything. */
    public SortedMap<YearMonth, Reading> byMonth() {
        SortedMap<YearMonth, Reading> months = new TreeMap<>();
        Span span = span();
        if (span.size() == 0) {
            return months;
        }
        YearMonth last = span.end().plus(-1).month();
        for (YearMonth month = span.start().month(); !month.isAfter(last); month = month.plusMonths(1)) {
            Reading part = slice(Span.ofMonth(month));
            if (!part.series.isEmpty() || !part.statuses.isEmpty()) {
                months.put(month, part);
            }
        }
        return months;
    }

    private Reading slice(Span within) {
        Map<Status, List<Span>> kept = new EnumMap<>(Status.class);
        statuses.forEach((status, spans) -> {
            List<Span> parts = spans.stream()
                    .map(within::intersection)
                    .filter(part -> part.size() > 0)
                    .toList();
            if (!parts.isEmpty()) {
                kept.put(status, parts);
            }
        });
        return new Reading(location, direction, sent, series.slice(within), kept);
    }
}
