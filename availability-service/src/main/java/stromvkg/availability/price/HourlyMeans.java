package stromvkg.availability.price;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;

/** Finds the hourly means in a file that would replace quarter-hour prices, and so hide high-price quarter-hours. */
final class HourlyMeans {
    /** Publishers round a mean to the cent, and not all in the same way. */
    private static final long TOLERANCE = Series.toBillionths(new BigDecimal("0.01"));

    private HourlyMeans() {}

    /**
     * The given values that must give way to stored ones.
     *
     * @param declared those that the file gives by the hour
     */
    static Series over(Series stored, Series given, Series declared) {
        Map<LocalDate, Boolean> averaged = new HashMap<>();
        return given.where(start -> stored.has(start)
                && (declared.has(start)
                        || averaged.computeIfAbsent(start.day(), day -> repeatsMeans(stored, given, Span.ofDay(day)))));
    }

    /** Whether the day is the stored one averaged, with each mean written four times. */
    private static boolean repeatsMeans(Series stored, Series given, Span day) {
        boolean differs = false;
        for (int first = day.start().index(); first < day.end().index(); first += QuarterHour.PER_HOUR) {
            long[] theirs = hour(given, first);
            long[] ours = hour(stored, first);
            if (IntStream.range(0, ours.length)
                    .anyMatch(i -> ours[i] == Series.MISSING || theirs[i] == Series.MISSING)) {
                return false;
            }
            long sum = IntStream.range(0, ours.length)
                    .mapToLong(i -> ours[i] - theirs[i])
                    .sum();
            if (!isFlat(theirs) || Math.abs(sum) > TOLERANCE * QuarterHour.PER_HOUR) {
                return false;
            }
            differs |= !isFlat(ours);
        }
        return differs;
    }

    private static long[] hour(Series prices, int first) {
        return IntStream.range(first, first + QuarterHour.PER_HOUR)
                .mapToLong(prices::billionths)
                .toArray();
    }

    private static boolean isFlat(long[] hour) {
        return IntStream.range(1, hour.length).allMatch(i -> hour[i] == hour[0]);
    }
}
