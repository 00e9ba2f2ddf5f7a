package stromvkg.formats.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import stromvkg.formats.text.BadValue;
import stromvkg.formats.text.Faults;
import stromvkg.formats.text.InputFile;
import stromvkg.formats.text.Numbers;
import stromvkg.formats.text.SpreadsheetText;
import stromvkg.formats.text.Text;

/**
 * A table whose columns are known by name, in any order, letter case and spacing. Rows above the header, comments, a row
 * of units and a closing sum are passed over; so are columns that nobody asks for.
 */
public final class Records {
    private static final int HEADER_WITHIN = 100;
    private static final Pattern SUM =
            Pattern.compile("(?i)(summe|gesamt|gesamtsumme|gesamtergebnis|sum|total|grand total):?");
    private static final Pattern UNIT =
            Pattern.compile("(?i)[\\[(]?(|-|%|h|a|€|\\$|eur|r?[km]wh?|t|g|years?|jahre?)(/\\p{L}{1,3}){0,2}[])]?");

    private final Table table;
    private final Row header;
    private final Map<String, Integer> columns = new HashMap<>();
    private final Map<String, Integer> asked = new HashMap<>();
    private final List<Row> rows = new ArrayList<>();
    private final Notation notation;

    private Records(Table table, Row header) {
        this.table = table;
        this.header = header;
        for (int column = 0; column < header.width(); column++) {
            columns.putIfAbsent(Text.key(header.cell(column)), column);
        }
        table.rows().stream()
                .filter(row -> row.line() > header.line()
                        && !row.isComment()
                        && !(row.cell(0).equals(header.cell(0)) && row.cells().equals(header.cells())))
                .forEach(rows::add);
        if (!rows.isEmpty() && rows.get(0).cells().stream().allMatch(UNIT.asMatchPredicate())) {
            rows.remove(0);
        }
        if (!rows.isEmpty() && isSum(rows.get(rows.size() - 1))) {
            rows.remove(rows.size() - 1);
        }
        this.notation = new Notation(table, rows, null);
    }

    /** The table under the first row that names these columns. */
    public static Records read(InputFile file, String... required) {
        return read(Table.sheets(file), List.of(required));
    }

    public static Records read(List<Table> sheets, List<String> required) {
        Table bestTable = sheets.get(0);
        Row best = bestTable.rows().get(0);
        for (Table table : sheets) {
            for (Row row :
                    table.rows().subList(0, Math.min(HEADER_WITHIN, table.rows().size()))) {
                if (absent(row, required).size() < absent(best, required).size()) {
                    bestTable = table;
                    best = row;
                }
            }
        }
        Faults faults = new Faults();
        List<String> absent = absent(best, required);
        if (!absent.isEmpty()) {
            faults.add(
                    "missing-column",
                    bestTable.place(best),
                    "The header lacks " + (absent.size() == 1 ? "the column " : "the columns ")
                            + String.join(", ", absent) + ".",
                    "The table needs: " + String.join(", ", required) + ".");
        }
        List<String> keys = best.cells().stream().map(Text::key).toList();
        for (String name : required) {
            int last = keys.lastIndexOf(Text.key(name));
            if (last != keys.indexOf(Text.key(name))) {
                faults.add(
                        "repeated-column",
                        bestTable.place(best, last),
                        "The column " + name + " comes twice.",
                        "Remove one of them.");
            }
        }
        faults.refuseIfAny();
        return new Records(bestTable, best);
    }

    /** Whether the row is a label such as "Summe" and otherwise only numbers. */
    public static boolean isSum(Row row) {
        List<String> words = row.cells().stream()
                .filter(cell -> !Numbers.isMissing(cell) && !Numbers.isNumber(cell))
                .toList();
        return words.size() == 1 && SUM.matcher(words.get(0)).matches();
    }

    /**
     * What the reader makes of each row that has no fault. An {@link IllegalArgumentException} from the reader is a fault
     * of its row.
     */
    public <T> List<T> map(Faults faults, Function<Fields, T> reader) {
        List<T> values = new ArrayList<>();
        for (Row row : rows) {
            if (row.width() > header.width() && table.separator() == ',') {
                faults.add(
                        "extra-cell",
                        table.place(row, header.width()),
                        "The row has more cells than the header.",
                        "Put a cell that holds a comma in quotation marks, or name the column.");
                continue;
            }
            Fields fields = new Fields(this, row, faults);
            try {
                T value = reader.apply(fields);
                if (fields.isValid()) {
                    values.add(value);
                }
            } catch (IllegalArgumentException e) {
                if (fields.isValid()) {
                    faults.add(BadValue.finding(e, table.place(row)));
                }
            }
        }
        return values;
    }

    /** The cells of one column, also those of rows with faults. */
    public List<String> column(String name) {
        int column = indexOf(name);
        return rows.stream()
                .map(row -> SpreadsheetText.unguard(row.cell(column)))
                .toList();
    }

    public boolean has(String column) {
        return indexOf(column) >= 0;
    }

    int indexOf(String column) {
        return asked.computeIfAbsent(column, name -> columns.getOrDefault(Text.key(name), -1));
    }

    Table table() {
        return table;
    }

    Notation notation() {
        return notation;
    }

    private static List<String> absent(Row row, List<String> required) {
        Set<String> keys = row.cells().stream().map(Text::key).collect(Collectors.toSet());
        return required.stream().filter(name -> !keys.contains(Text.key(name))).toList();
    }
}
