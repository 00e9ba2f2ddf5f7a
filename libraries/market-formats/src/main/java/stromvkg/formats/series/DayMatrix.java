package stromvkg.formats.series;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import stromvkg.formats.text.Stamp;
import stromvkg.formats.text.Stamps;
import stromvkg.rules.common.Span;

/**
 * The times of day along one edge of a matrix of days, and which of a day's cells belongs to which. A day on which the
 * clocks change may keep its values under their labels, or have its 92 or 100 values one after the other.
 */
final class DayMatrix {
    private static final int DAY = 1440;
    private static final int TWO_O_CLOCK = 120;
    private static final int THREE_O_CLOCK = 180;
    private static final Pattern NUMBERED = Pattern.compile("([\\p{L}#._ ]{0,16}?)0*(\\d{1,3})\\.?");

    /** The place of a day's cell, and its time as a cell of a plain table. */
    record Place(int index, String time) {}

    private final List<String> labels;
    private final List<Integer> starts = new ArrayList<>();
    private final BitSet repeats = new BitSet();
    private final List<Integer> byLabel;
    private final int step;

    private DayMatrix(List<String> labels, List<Integer> minutes) {
        this.labels = labels;
        int spacing = minutes.get(1) - minutes.get(0);
        boolean ends = minutes.get(0) == spacing && !CellKind.of(labels.get(0)).isPeriod();
        minutes.forEach(minute -> starts.add(ends ? Math.floorMod(minute - spacing, DAY) : minute % DAY));
        int perDay = spacing <= 0 || 60 % spacing != 0 ? 0 : DAY / spacing;
        boolean whole = perDay > 0
                && starts.get(0) == 0
                && (starts.size() == perDay || starts.size() == perDay + 60 / spacing)
                && new HashSet<>(starts).size() == perDay
                && starts.stream().allMatch(start -> start % spacing == 0);
        this.step = whole ? spacing : 0;
        Set<Integer> seen = new HashSet<>();
        IntStream.range(0, starts.size())
                .filter(index -> !seen.add(starts.get(index)))
                .forEach(repeats::set);
        this.byLabel = inOrderOfLabels();
    }

    /** The matrix whose edge has these labels: times of day, or the numbers of a whole day's periods. */
    static @Nullable DayMatrix of(List<String> labels) {
        if (labels.size() < 2) {
            return null;
        } else if (labels.stream().allMatch(DayMatrix::isTime)) {
            return new DayMatrix(
                    labels, labels.stream().map(DayMatrix::minuteOf).toList());
        }
        int count = labels.size();
        int step = count == 24 || count == 25 ? 60 : count == 96 || count == 100 ? 15 : 0;
        boolean counted =
                step > 0 && IntStream.range(0, count).allMatch(index -> numberOf(labels.get(index)) == index + 1);
        return counted
                ? new DayMatrix(
                        labels,
                        IntStream.range(0, count)
                                .mapToObj(index -> index * step)
                                .toList())
                : null;
    }

    static boolean isTime(String label) {
        CellKind kind = CellKind.of(label);
        return kind == CellKind.TIME || kind == CellKind.TIME_PERIOD || label.matches("24:\\d\\d|25:00");
    }

    /** The number in a label such as 7, Q7 or H07; else 0. */
    static int numberOf(String label) {
        Matcher numbered = NUMBERED.matcher(label);
        return numbered.matches()
                        && numbered.group(1)
                                .strip()
                                .matches(
                                        "(?iu)|#|q|qh|h|t|vs|vh|(wert|value|stunde|hour|viertelstunde|quarter|intervall?|periode?)[._]?")
                ? Integer.parseInt(numbered.group(2))
                : 0;
    }

    int size() {
        return labels.size();
    }

    /** Whether the labels cover a day, which shows whether they are starts or ends. */
    boolean isWhole() {
        return step > 0;
    }

    /** How many cells more or fewer than there are labels this day takes if they follow each other. */
    int surplusOn(@Nullable LocalDate day) {
        return isWhole() ? minutesOf(day) / step - size() : 0;
    }

    /**
     * The cells that hold the day's values, in the order of time.
     *
     * @param day {@code null} where the clocks do not change
     * @param filled whether the cell of each index has a value; there may be more than labels
     * @param idle whether it is empty or 0
     */
    List<Place> places(@Nullable LocalDate day, List<Boolean> filled, List<Boolean> idle) {
        if (!isWhole()) {
            return IntStream.range(0, size())
                    .mapToObj(index -> new Place(index, labels.get(index)))
                    .toList();
        }
        List<Integer> clock = clockOf(day);
        int count = clock.size();
        Set<Integer> onTheClock = Set.copyOf(clock);
        List<Integer> spare = byLabel.stream()
                .filter(index -> isRepeat(index) ? count < size() : !onTheClock.contains(starts.get(index)))
                .toList();
        boolean tailEmpty =
                !filled.subList(Math.min(count, filled.size()), filled.size()).contains(true);
        boolean tailIdle =
                !idle.subList(Math.min(count, idle.size()), idle.size()).contains(false);
        boolean packed = count > size()
                ? filled.subList(Math.min(size(), filled.size()), filled.size()).contains(true)
                : (hasExtrasAtEnd() && count == size())
                        || (tailEmpty && spare.stream().anyMatch(filled::get))
                        || (tailIdle && !spare.stream().allMatch(idle::get));
        if (packed) {
            return IntStream.range(0, count)
                    .mapToObj(index -> new Place(index, period(clock.get(index))))
                    .toList();
        }
        // What stands in an hour that the day lacks is passed on, for the time axis to skip or refuse.
        return byLabel.stream()
                .filter(index -> !(spare.contains(index) && isRepeat(index) && idle.get(index)))
                .map(index -> new Place(index, period(starts.get(index))))
                .toList();
    }

    private boolean isRepeat(int index) {
        return repeats.get(index);
    }

    private boolean hasExtrasAtEnd() {
        return starts.get(size() - 1) < TWO_O_CLOCK;
    }

    /** The second 02:00 may have its columns after the first, or at the end. */
    private List<Integer> inOrderOfLabels() {
        return IntStream.range(0, size())
                .boxed()
                .sorted(Comparator.comparing(
                                (Integer index) -> starts.get(index) >= THREE_O_CLOCK ? 2 : isRepeat(index) ? 1 : 0)
                        .thenComparing(starts::get))
                .toList();
    }

    /** The minute on the clock at which each of the day's periods starts. */
    private List<Integer> clockOf(@Nullable LocalDate day) {
        int shift = minutesOf(day) - DAY;
        return IntStream.range(0, minutesOf(day) / step)
                .map(index -> index * step)
                .mapToObj(minute -> minute >= (shift > 0 ? THREE_O_CLOCK : TWO_O_CLOCK) ? minute - shift : minute)
                .toList();
    }

    private String period(int start) {
        LocalTime from = LocalTime.ofSecondOfDay(start * 60L);
        return from + "-" + from.plusMinutes(step);
    }

    private static int minutesOf(@Nullable LocalDate day) {
        return day == null ? DAY : Span.ofDays(day, day).size() * 15;
    }

    private static int minuteOf(String label) {
        return Stamps.sniff(CellKind.ends(label)[0])
                .map(Stamp::secondOfDay)
                .map(second -> Objects.requireNonNull(second) / 60)
                .orElseGet(
                        () -> Integer.parseInt(label.substring(0, 2)) * 60 + Integer.parseInt(label.substring(3, 5)));
    }
}
