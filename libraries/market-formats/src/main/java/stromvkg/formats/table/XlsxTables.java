package stromvkg.formats.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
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
import java.util.Objects;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import stromvkg.formats.text.Faults;
import stromvkg.formats.text.InputFile;
import stromvkg.formats.text.Stamp;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.common.Refusal;

/** Reads a workbook's sheets. Dates become ISO text, and a formula is the value that was saved with it. */
final class XlsxTables {
    /** What a spreadsheet shows of a number; further digits are the noise of binary floating point. */
    private static final MathContext SHOWN = new MathContext(15);

    private static final int MAX_SCALE = 40;
    private static final BigDecimal LAST_SERIAL = BigDecimal.valueOf(2_958_465);
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\\\.|\\[(?![hH]+])[^]]*]|General|Standard");

    private XlsxTables() {}

    static List<Table> read(InputFile file) {
        Map<String, List<Row>> sheets = new LinkedHashMap<>();
        try {
            XlsxGuard.check(file);
            RowBudget budget = new RowBudget(file.name());
            try (ReadableWorkbook book =
                    new ReadableWorkbook(new ByteArrayInputStream(file.bytes()), new ReadingOptions(true, true))) {
                for (Sheet sheet : book.getSheets().toList()) {
                    if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
                        sheets.put(String.valueOf(sheet.getName()), rowsOf(sheet, book.isDate1904(), budget));
                    }
                }
            }
        } catch (Refusal refusal) {
            throw refusal;
        } catch (IOException | RuntimeException e) {
            // The library reports a damaged part with whatever exception it runs into.
            throw Faults.refusal(
                    "malformed-workbook",
                    file.name(),
                    "The workbook is damaged or cut off.",
                    "Download it again, or save it anew as XLSX or CSV.");
        }
        sheets.values().removeIf(List::isEmpty);
        if (sheets.isEmpty()) {
            throw Faults.refusal("empty-file", file.name(), "The workbook is empty.", "Save or download it again.");
        }
        return sheets.entrySet().stream()
                .map(sheet -> new Table(
                        file.name() + (sheets.size() == 1 ? "" : ", sheet " + Faults.quote(sheet.getKey())),
                        "XLSX",
                        '\0',
                        sheet.getValue()))
                .toList();
    }

    private static List<Row> rowsOf(Sheet sheet, boolean from1904, RowBudget budget) throws IOException {
        List<Row> rows = new ArrayList<>();
        Map<String, String> fieldsByFormat = new HashMap<>();
        try (var stream = sheet.openStream()) {
            stream.forEach(source -> {
                budget.spend(source.getCellCount());
                List<String> cells = new ArrayList<>();
                BitSet numbers = new BitSet();
                for (Cell cell : source) {
                    if (cell == null) {
                        cells.add("");
                    } else if (cell.getValue() instanceof BigDecimal number && Math.abs(number.scale()) < MAX_SCALE) {
                        String fields = fieldsByFormat.computeIfAbsent(formatOf(cell), XlsxTables::fieldsOf);
                        boolean isTime =
                                !fields.isEmpty() && number.signum() >= 0 && number.compareTo(LAST_SERIAL) <= 0;
                        numbers.set(cells.size(), !isTime);
                        cells.add(isTime ? time(number, fields, from1904) : Decimals.plain(number.round(SHOWN)));
                    } else {
                        boolean raw = cell.getType() == CellType.ERROR || cell.getValue() instanceof BigDecimal;
                        cells.add(Objects.toString(raw ? cell.getRawValue() : cell.getValue(), ""));
                    }
                }
                Row row = new Row(source.getRowNum(), cells, numbers);
                if (row.width() > 0) {
                    rows.add(row);
                }
            });
        }
        return rows;
    }

    /** The built-in date and time formats have a number but no pattern in the file. */
    private static String formatOf(Cell cell) {
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        if (id >= 14 && id <= 17) {
            return "d";
        }
        if (id == 22) {
            return "d h";
        }
        return (id >= 18 && id <= 21) || id == 46 ? "h" : Objects.requireNonNullElse(cell.getDataFormatString(), "");
    }

    /** "d" if the format shows a date, "h" if a time, both or neither. */
    private static String fieldsOf(String format) {
        String letters = LITERALS.matcher(format).replaceAll("").toLowerCase(Locale.ROOT);
        return (letters.contains("d") || letters.contains("y") ? "d" : "") + (letters.contains("h") ? "h" : "");
    }

    private static String time(BigDecimal serial, String fields, boolean from1904) {
        long seconds = Decimals.round(serial.multiply(BigDecimal.valueOf(Stamp.END_OF_DAY)), 0)
                .longValue();
        if (seconds <= Stamp.END_OF_DAY) {
            return seconds == Stamp.END_OF_DAY
                    ? "24:00"
                    : LocalTime.ofSecondOfDay(seconds).toString();
        }
        LocalDateTime time = (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30))
                .atStartOfDay()
                .plusSeconds(seconds);
        return fields.equals("d") && seconds % Stamp.END_OF_DAY == 0
                ? time.toLocalDate().toString()
                : time.toString();
    }
}
