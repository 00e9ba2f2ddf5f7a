package stromvkg.formats.table;

import java.util.List;
import stromvkg.formats.text.InputFile;
import stromvkg.formats.text.Text;

/**
 * The rows of a CSV file or of one sheet.
 *
 * @param name the file, and the sheet where a workbook has several
 * @param format such as "CSV, UTF-8, semicolons"
 * @param separator 0 for a sheet
 * @param sheet the name of the sheet; empty for CSV
 */
public record Table(String name, String format, char separator, List<Row> rows, String sheet) {
    public static final int MAX_ROWS = 1_100_000;
    public static final int MAX_COLUMNS = 16_384;
    public static final int MAX_CELLS = 30_000_000;

    public Table(String name, String format, char separator, List<Row> rows) {
        this(name, format, separator, rows, "");
    }

    /** The table of a CSV file, or the first sheet with content. */
    public static Table read(InputFile file) {
        return sheets(file).get(0);
    }

    /** The table of a CSV file, or a workbook's visible sheets with content: at least one. It may come packed. */
    public static List<Table> sheets(InputFile file) {
        return sheets(file.sole(), new RowBudget(file.name()));
    }

    /** Like {@link #sheets}, for every file of an archive. The limits hold for them together. */
    public static List<Table> sheetsOfAll(InputFile file) {
        RowBudget budget = new RowBudget(file.name());
        return file.unpacked().stream()
                .flatMap(member -> sheets(member, budget).stream())
                .toList();
    }

    private static List<Table> sheets(InputFile file, RowBudget budget) {
        return file.isWorkbook()
                ? Workbooks.read(file, budget)
                : List.of(CsvTables.read(file.name(), Text.of(file), budget));
    }

    public static Table of(String name, Text text) {
        return CsvTables.read(name, text, new RowBudget(name));
    }

    public String place(Row row) {
        return name + ", line " + row.line();
    }

    public String place(Row row, int column) {
        return place(row) + ", column " + (row.origin(column) + 1);
    }
}
