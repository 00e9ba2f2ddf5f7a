package stromvkg.formats.report;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.Decimals;

/**
 * Bars on a horizontal axis.
 *
 * @param legend the name of each colour
 * @param labels the texts under the axis, by their position
 * @param width the length of the axis, in the unit of the bars' positions
 */
public record Chart(
        String title, List<String> legend, List<Bar> bars, Map<BigDecimal, String> labels, BigDecimal width) {
    private static final BigDecimal MARGIN = new BigDecimal("0.12");
    /** The axis has room for so many, so that a lone bar is not as wide as the page. */
    private static final int LEAST_GROUPS = 4;

    private static final BigDecimal HALF = new BigDecimal("0.5");

    /**
     * One bar.
     *
     * @param colour an index into the legend
     * @param tip what pointing at it shows
     */
    public record Bar(BigDecimal from, BigDecimal width, BigDecimal value, int colour, String tip) {}

    /** A named value of each item; an item without one has no bar. */
    record Measure<T>(String name, Function<T, @Nullable BigDecimal> value) {}

    /** For each item a group of bars, one for each measure. */
    static <T> Chart grouped(String title, List<T> items, Function<T, String> label, List<Measure<T>> measures) {
        BigDecimal width =
                Decimals.divide(BigDecimal.ONE.subtract(MARGIN).subtract(MARGIN), BigDecimal.valueOf(measures.size()));
        List<Bar> bars = new ArrayList<>();
        Map<BigDecimal, String> labels = new TreeMap<>();
        for (int index = 0; index < items.size(); index++) {
            T item = items.get(index);
            BigDecimal start = BigDecimal.valueOf(index);
            labels.put(start.add(HALF), label.apply(item));
            for (int colour = 0; colour < measures.size(); colour++) {
                BigDecimal value = measures.get(colour).value().apply(item);
                if (value != null) {
                    bars.add(new Bar(
                            start.add(MARGIN).add(width.multiply(BigDecimal.valueOf(colour))),
                            width,
                            value,
                            colour,
                            label.apply(item) + ", " + measures.get(colour).name() + ": " + Shown.text(value)));
                }
            }
        }
        return new Chart(
                title,
                measures.stream().map(Measure::name).toList(),
                bars,
                labels,
                BigDecimal.valueOf(Math.max(items.size(), LEAST_GROUPS)));
    }

    static <T> Chart single(
            String title, List<T> items, Function<T, String> label, Function<T, @Nullable BigDecimal> value) {
        return grouped(title, items, label, List.of(new Measure<>(title, value)));
    }

    static String monthLabel(YearMonth month) {
        return month.format(DateTimeFormatter.ofPattern("MMM yyyy", Locale.ENGLISH));
    }

    /** A round step, 1, 2 or 5 times a power of ten, that cuts the range into at most six parts. */
    static BigDecimal step(BigDecimal range) {
        if (range.signum() <= 0) {
            return BigDecimal.ONE;
        }
        BigDecimal power = BigDecimal.ONE.scaleByPowerOfTen(range.precision() - range.scale() - 2);
        return IntStream.of(2, 5, 10, 20)
                .mapToObj(
                        multiple -> power.multiply(BigDecimal.valueOf(multiple)).stripTrailingZeros())
                .filter(step -> step.multiply(BigDecimal.valueOf(6)).compareTo(range) >= 0)
                .findFirst()
                .orElseThrow();
    }
}
