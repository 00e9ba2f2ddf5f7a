package stromvkg.formats.series;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import stromvkg.rules.common.QuarterHour;

/** How long the periods are of values that have one stamp each. A series may change its step at midnight. */
final class Steps {
    private static final int HOUR = QuarterHour.PER_HOUR;
    private static final int LEAST_HALF_HOURS = 4;

    private static final int LEAST_TO_TELL = 23;

    private Steps() {}

    /**
     * For each stamp, 1, 2 or 4 quarter-hours; all 0 where the stamps do not show it.
     *
     * @param stamps indexes of quarter-hours
     */
    static int[] of(int[] stamps, boolean atEnd) {
        LocalDate[] days = new LocalDate[stamps.length];
        NavigableMap<LocalDate, SortedSet<Integer>> byDay = new TreeMap<>();
        for (int i = 0; i < stamps.length; i++) {
            days[i] = new QuarterHour(stamps[i] - (atEnd ? 1 : 0)).day();
            byDay.computeIfAbsent(days[i], day -> new TreeSet<>()).add(stamps[i]);
        }
        NavigableMap<LocalDate, Integer> steps = new TreeMap<>();
        byDay.forEach((day, ofDay) -> {
            if (ofDay.stream().anyMatch(stamp -> stamp % HOUR != 0)) {
                steps.put(
                        day,
                        ofDay.size() >= LEAST_HALF_HOURS && ofDay.stream().allMatch(stamp -> stamp % 2 == 0) ? 2 : 1);
            } else if (ofDay.stream().anyMatch(stamp -> ofDay.contains(stamp + HOUR))) {
                steps.put(day, HOUR);
            }
        });
        int[] lengths = new int[stamps.length];
        if (steps.isEmpty()) {
            boolean hourly =
                    IntStream.range(1, stamps.length).anyMatch(i -> Math.abs(stamps[i] - stamps[i - 1]) == HOUR);
            Arrays.fill(lengths, hourly ? HOUR : 0);
            return lengths;
        }
        Arrays.setAll(
                lengths,
                i -> Objects.requireNonNullElseGet(steps.floorEntry(days[i]), steps::firstEntry)
                        .getValue());
        return lengths;
    }

    static boolean isUsual(long minutes) {
        return minutes == 15 || minutes == 30 || minutes == 60;
    }

    /** The seconds between most of these instants, if that is a whole part of a quarter-hour; else 0. */
    static int withinQuarterHour(long[] seconds) {
        if (Arrays.stream(seconds).allMatch(second -> second % QuarterHour.SECONDS == 0)) {
            return 0;
        }
        long[] sorted = Arrays.stream(seconds).sorted().toArray();
        Map<Long, Integer> counts = new TreeMap<>();
        IntStream.range(1, sorted.length)
                .filter(i -> sorted[i] > sorted[i - 1])
                .forEach(i -> counts.merge(Math.min(sorted[i] - sorted[i - 1], QuarterHour.SECONDS), 1, Integer::sum));
        long usual = counts.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(0L);
        return usual > 0 && usual < QuarterHour.SECONDS && QuarterHour.SECONDS % usual == 0 ? (int) usual : 0;
    }

    /** For each stamp, the length that the file states, unless the stamps contradict it. */
    static int[] stated(int[] stamps, Evidence.Claim<Integer> minutes, Notes notes) {
        int length = minutes.value() / 15;
        int[] spacing = of(stamps, false);
        // A few rows may lie hours apart by chance, but not a day's.
        boolean coarser =
                stamps.length >= LEAST_TO_TELL && Arrays.stream(spacing).allMatch(each -> each > length);
        if (!isUsual(minutes.value()) || coarser || Arrays.stream(stamps).anyMatch(stamp -> stamp % length != 0)) {
            throw notes.refusal(
                    "contradiction",
                    "The rows' times do not have the resolution of " + minutes.value() + " minutes that "
                            + minutes.source() + " states.",
                    "Correct the one that is wrong.");
        }
        notes.took(minutes);
        Arrays.fill(spacing, length);
        return spacing;
    }

    /** Like {@link #of}, taking a lone stamp for a quarter-hour and refusing rows that lie hours apart. */
    static int[] orRefuse(int[] stamps, boolean atEnd, Notes notes) {
        int[] lengths = of(stamps, atEnd);
        if (lengths.length > 0 && lengths[0] == 0) {
            if (Arrays.stream(stamps).distinct().count() > 1) {
                throw notes.refusal(
                        "unknown-resolution",
                        "The values lie more than an hour apart, so their resolution is unknown.",
                        "Give a value for each hour or quarter-hour.");
            }
            notes.assume("The one value is a quarter-hour's.");
            Arrays.fill(lengths, 1);
        }
        return lengths;
    }
}
