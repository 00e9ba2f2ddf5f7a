package stromvkg.formats.document;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A table as UTF-8 CSV. Text that a spreadsheet would run as a formula gets an apostrophe in front. */
public final class CsvExport {
    public static final String MEDIA_TYPE = "text/csv;charset=UTF-8";

    private static final Pattern FORMULA = Pattern.compile("^(?:[\\t\\r\\n]|[\\s\\p{Z}]*[=+\\-@＝＋－＠])");

    /** A spreadsheet that expects the other separator would start a cell here, inside the text. */
    private static final Pattern FORMULA_AFTER_SEPARATOR = Pattern.compile("([;,\\t\\r\\n][ \"]*)(?=[=+\\-@])");

    private CsvExport() {}

    /** For programs: commas and decimal points. */
    public static byte[] plain(DataTable table) {
        return write(table, "", ',', '.');
    }

    /** For a German Excel: a byte-order mark, semicolons and decimal commas. */
    public static byte[] german(DataTable table) {
        return write(table, "\ufeff", ';', ',');
    }

    private static byte[] write(DataTable table, String start, char separator, char decimalMark) {
        StringWriter out = new StringWriter().append(start);
        try (CsvWriter csv = CsvWriter.builder().fieldSeparator(separator).build(out)) {
            csv.writeRecord(table.columns().stream().map(CsvExport::inert).toList());
            for (List<@Nullable Object> row : table.rows()) {
                csv.writeRecord(
                        row.stream().map(cell -> field(cell, decimalMark)).toList());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString().getBytes(StandardCharsets.UTF_8);
    }

    private static String field(@Nullable Object cell, char decimalMark) {
        return Cells.number(cell)
                .map(number -> number.toPlainString().replace('.', decimalMark))
                .orElseGet(() -> inert(Cells.text(cell)));
    }

    private static String inert(String text) {
        String inner = FORMULA_AFTER_SEPARATOR.matcher(text).replaceAll("$1'");
        return FORMULA.matcher(text).find() ? "'" + inner : inner;
    }
}
