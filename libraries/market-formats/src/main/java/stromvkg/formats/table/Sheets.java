package stromvkg.formats.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import stromvkg.formats.text.Stamp;
import stromvkg.rules.common.Decimals;

/** Collects a workbook's cells, row by row, as the text that they stand for. */
final class Sheets {
    /** What a spreadsheet shows of a number; further digits are the noise of binary floating point. */
    private static final MathContext SHOWN = new MathContext(15);

    private static final int MAX_SCALE = 40;
    private static final BigDecimal LAST_SERIAL = BigDecimal.valueOf(2_958_465);
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\\\.|\\[(?![hH]+])[^]]*]|General|Standard");

    private final RowBudget budget;
    private final Map<String, List<Row>> sheets = new LinkedHashMap<>();
    private final Map<String, String> fieldsByFormat = new HashMap<>();
    private final List<String> cells = new ArrayList<>();
    private BitSet numbers = new BitSet();
    private List<Row> rows = new ArrayList<>();
    private boolean from1904;

    Sheets(RowBudget budget) {
        this.budget = budget;
    }

    void countDaysFrom1904(boolean so) {
        from1904 = so;
    }

    /** The rows of a hidden sheet are dropped. */
    void open(String name, boolean visible) {
        rows = new ArrayList<>();
        if (visible) {
            sheets.put(name, rows);
        }
    }

    void text(int column, String text) {
        if (text.isEmpty()) {
            return;
        }
        budget.checkWidth(column + 1L);
        while (cells.size() <= column) {
            cells.add("");
        }
        cells.set(column, text);
    }

    void number(int column, BigDecimal number) {
        boolean plain = Math.abs(number.scale()) < MAX_SCALE;
        text(column, plain ? Decimals.plain(number.round(SHOWN)) : number.toString());
        numbers.set(column, plain);
    }

    /** Excel's number, which its format may show as a date or a time. */
    void number(int column, BigDecimal number, int formatId, @Nullable String format) {
        String fields = fieldsByFormat.computeIfAbsent(formatOf(formatId, format), Sheets::fieldsOf);
        if (!fields.isEmpty()
                && Math.abs(number.scale()) < MAX_SCALE
                && number.signum() >= 0
                && number.compareTo(LAST_SERIAL) <= 0) {
            text(column, time(number, fields));
        } else {
            number(column, number);
        }
    }

    /** Ends the row of this number, which stands {@code times} in a row. */
    void endRow(int line, int times) {
        for (int each = 0; each < times && !cells.isEmpty(); each++) {
            budget.spend(cells);
            Row row = new Row(line + each, cells, numbers);
            if (row.width() > 0) {
                rows.add(row);
            }
        }
        cells.clear();
        numbers = new BitSet();
    }

    Map<String, List<Row>> withContent() {
        sheets.values().removeIf(List::isEmpty);
        return sheets;
    }

    static String timeOfDay(long seconds) {
        return seconds == Stamp.END_OF_DAY
                ? "24:00"
                : LocalTime.ofSecondOfDay(seconds).toString();
    }

    /** The built-in date and time formats have a number but no pattern in the file. */
    private static String formatOf(int id, @Nullable String format) {
        if (id >= 14 && id <= 17) {
            return "d";
        }
        if (id == 22) {
            return "d h";
        }
        return (id >= 18 && id <= 21) || id == 46 ? "h" : format == null ? "" : format;
    }

    /** "d" if the format shows a date, "h" if a time, both or neither. */
    private static String fieldsOf(String format) {
        String letters = LITERALS.matcher(format).replaceAll("").toLowerCase(Locale.ROOT);
        return (letters.contains("d") || letters.contains("y") ? "d" : "") + (letters.contains("h") ? "h" : "");
    }

    private String time(BigDecimal serial, String fields) {
        long seconds = Decimals.round(serial.multiply(BigDecimal.valueOf(Stamp.END_OF_DAY)), 0)
                .longValue();
        if (seconds <= Stamp.END_OF_DAY) {
            return timeOfDay(seconds);
        }
        LocalDateTime time = (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30))
                .atStartOfDay()
                .plusSeconds(seconds);
        return fields.equals("d") && seconds % Stamp.END_OF_DAY == 0
                ? time.toLocalDate().toString()
                : time.toString();
    }
}
