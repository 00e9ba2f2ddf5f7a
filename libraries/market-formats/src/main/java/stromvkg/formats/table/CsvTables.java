package stromvkg.formats.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stromvkg.formats.text.Faults;
import stromvkg.formats.text.Text;

/** Splits text into rows, by the separator that its lines show. */
final class CsvTables {
    private static final Pattern DECLARED = Pattern.compile("\"?sep=(.)\"?[\\r\\n]", Pattern.CASE_INSENSITIVE);
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
    private static final int SAMPLE_LINES = 200;
    private static final int SAMPLE_LENGTH = 1 << 20;
    private static final Map<Character, String> NAMES =
            Map.of('\t', "tabs", ';', "semicolons", '|', "bars", ',', "commas");

    private CsvTables() {}

    static Table read(String name, Text text, RowBudget budget) {
        String content = text.content();
        Matcher declared = DECLARED.matcher(content);
        boolean isDeclared =
                declared.lookingAt() && NAMES.containsKey(declared.group(1).charAt(0));
        char separator = isDeclared ? declared.group(1).charAt(0) : separatorOf(content);
        budget.foresee(rowsIn(content));
        List<Row> rows = new ArrayList<>();
        int line = 0;
        try (CsvReader<CsvRecord> reader = CsvReader.builder()
                .fieldSeparator(separator)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .trimWhitespacesAroundQuotes(content.contains(separator + " \"") || content.contains("\" "))
                .allowUnclosedQuote(false)
                .build(CsvRecordHandler.of(handler -> handler.maxFields(Table.MAX_ROWS)), new StringReader(content))) {
            for (CsvRecord record : reader) {
                line = (int) record.getStartingLineNumber();
                List<String> cells = record.getFields();
                budget.spend(cells);
                Row row = new Row(line, cells);
                if (row.width() > 0 && !(isDeclared && line == 1)) {
                    rows.add(row);
                }
            }
        } catch (CsvParseException | IOException e) {
            throw Faults.refusal(
                    "malformed-csv",
                    name + ", line " + (line + 1),
                    "From here on the text is no table: a quotation mark is misplaced or not closed, or a row is far too long.",
                    "Close the quotation mark, and double any inside a cell.");
        }
        if (rows.isEmpty()) {
            throw Faults.refusal("empty-file", name, "The file is empty.", "Save or download it again.");
        }
        return new Table(name, "CSV, " + text.encoding() + ", " + NAMES.get(separator), separator, rows);
    }

    /** Counted first, so that a table past the limit takes no memory for its rows. */
    private static int rowsIn(String content) {
        int rows = 0;
        boolean quoted = false;
        for (int at = 1; at < content.length(); at++) {
            char before = content.charAt(at - 1);
            quoted ^= before == '"';
            if (content.charAt(at) == '\n'
                    && !quoted
                    && before != '\n'
                    && !(before == '\r' && at > 1 && content.charAt(at - 2) == '\n')) {
                rows++;
            }
        }
        return rows;
    }

    /** The comma comes last, since it also stands in the numbers and dates of files with another separator. */
    private static char separatorOf(String content) {
        String sample = QUOTED.matcher(content.substring(0, Math.min(content.length(), SAMPLE_LENGTH)))
                .replaceAll("x");
        List<String> lines = sample.lines()
                .filter(line -> !line.startsWith("#") && !line.isBlank())
                .filter(line -> NAMES.keySet().stream().anyMatch(candidate -> line.indexOf(candidate) >= 0))
                .limit(SAMPLE_LINES)
                .toList();
        for (char candidate : new char[] {';', '\t', '|'}) {
            long having = lines.stream()
                    .filter(line -> line.strip().indexOf(candidate) >= 0)
                    .count();
            // A bar also stands in ENTSO-E's names of zones, but not in their header.
            if (candidate == '|' ? having > 0 && having == lines.size() : 2 * having > lines.size()) {
                return candidate;
            }
        }
        return ',';
    }
}
