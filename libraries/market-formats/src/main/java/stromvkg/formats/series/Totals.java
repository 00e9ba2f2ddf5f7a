package stromvkg.formats.series;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import stromvkg.formats.table.Notation;
import stromvkg.formats.table.Row;
import stromvkg.formats.text.BadValue;
import stromvkg.formats.text.Numbers;
import stromvkg.rules.common.Decimals;

/** The sums that a table gives beside its values. They are not read, but they show whether the values were read right. */
final class Totals {
    static final String SKIPPED = "a sum or another summary";

    private static final Pattern SUM = Pattern.compile(
            "(?iu)(?:[\\d./-]+ )?(\\p{L}*summe|(tages)?gesamt|(day |daily |sub)?(sum|total)|tages(arbeit|menge|energie)):?");
    private static final BigDecimal TOLERANCE = new BigDecimal("0.005");
    /** A sum of power may be given as energy, and either in a larger unit. */
    private static final List<BigDecimal> SCALES = Stream.of("1", "0.25", "0.5", "0.001", "0.00025")
            .map(BigDecimal::new)
            .toList();

    private Totals() {}

    static boolean isSum(String text) {
        return text.length() >= 3
                && text.charAt(text.length() - 1) > '9'
                && SUM.matcher(text).matches();
    }

    static void check(BigDecimal total, BigDecimal sum, String place, Notes notes) {
        if (SCALES.stream().noneMatch(scale -> isAbout(total, sum.multiply(scale)))) {
            notes.warn(
                    "total-differs",
                    place,
                    "The file gives the sum " + Decimals.plain(total) + ", but its values add up to "
                            + Decimals.plain(sum) + ".",
                    "Check that no row is lacking, and how the numbers are written.");
        }
    }

    static boolean isAbout(BigDecimal total, BigDecimal sum) {
        return total.subtract(sum).abs().compareTo(total.ulp().max(sum.abs().multiply(TOLERANCE))) <= 0;
    }

    /** The rows without those that have a date but no time, and in this column the sum of their day's other rows. */
    static List<Row> withoutDays(List<Row> rows, TimeColumns times, int column, Notation notation, Notes notes) {
        int date = times.date() < 0 ? times.time() : times.date();
        Map<String, List<Row>> days = new HashMap<>();
        for (Row row : rows) {
            String time = row.cell(times.time());
            if (times.date() < 0 ? time.length() <= 10 && time.indexOf(':') < 0 : time.isEmpty()) {
                days.put(row.cell(date), new ArrayList<>());
            }
        }
        if (days.isEmpty()) {
            return rows;
        }
        rows.forEach(row -> days.getOrDefault(row.cell(date).split("[ T]", 2)[0], new ArrayList<>())
                .add(row));
        List<Row> kept = new ArrayList<>();
        for (Row row : rows) {
            boolean timeless = times.date() < 0 || row.cell(times.time()).isEmpty();
            List<Row> day = timeless ? days.getOrDefault(row.cell(date), List.of()) : List.of();
            if (day.size() > 2 && day.size() <= 2000 && isSumOf(row, day, column, times.date() >= 0, notation)) {
                notes.skip("line " + row.line(), SKIPPED);
            } else {
                kept.add(row);
            }
        }
        return kept;
    }

    /** A spreadsheet shows midnight as the date alone, so without a column of times the sum must be beyond doubt. */
    private static boolean isSumOf(Row total, List<Row> day, int column, boolean lenient, Notation notation) {
        try {
            List<BigDecimal> others = day.stream()
                    .filter(row -> row.line() != total.line() && !Numbers.isIdle(row.cell(column)))
                    .map(row -> notation.number(row, column))
                    .toList();
            BigDecimal sum = others.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
            BigDecimal given = notation.number(total, column);
            return lenient
                    ? SCALES.stream().anyMatch(scale -> isAbout(given, sum.multiply(scale)))
                    : others.size() > 1 && given.signum() != 0 && given.compareTo(sum) == 0;
        } catch (BadValue e) {
            return false;
        }
    }
}
