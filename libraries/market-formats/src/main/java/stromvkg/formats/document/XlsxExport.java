package stromvkg.formats.document;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.Series;

/** Tables as a workbook. Text is stored as text, so that nothing in it is ever a formula. */
public final class XlsxExport {
    public static final String MEDIA_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    private static final int MAX_CELL_LENGTH = 32_767;
    private static final int MAX_WIDTH = 60;

    private final Map<String, DataTable> sheets = new LinkedHashMap<>();

    public static byte[] of(String sheet, DataTable table) {
        return new XlsxExport().sheet(sheet, table).toBytes();
    }

    public XlsxExport sheet(String name, DataTable table) {
        sheets.put(name, table);
        return this;
    }

    public byte[] toBytes() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(out, "stromvkg", null)) {
            sheets.forEach((name, table) -> fill(workbook.newWorksheet(name), table));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    private static void fill(Worksheet sheet, DataTable table) {
        List<List<@Nullable Object>> rows = table.rows();
        for (int column = 0; column < table.columns().size(); column++) {
            String heading = table.columns().get(column);
            sheet.value(0, column, heading);
            sheet.style(0, column).bold().set();
            int width = heading.length();
            for (int row = 0; row < rows.size(); row++) {
                width = Math.max(
                        width, put(sheet, row + 1, column, rows.get(row).get(column)));
            }
            sheet.width(column, Math.min(MAX_WIDTH, width + 3));
        }
        sheet.freezePane(0, 1);
    }

    /** Fills a cell, and returns about how many characters it shows. */
    private static int put(Worksheet sheet, int row, int column, @Nullable Object cell) {
        Optional<BigDecimal> number = Cells.number(cell);
        if (number.isPresent()) {
            int places = Math.min(number.get().scale(), Series.PLACES);
            sheet.value(row, column, number.get());
            sheet.style(row, column)
                    .format(places <= 0 ? "0" : "#,##0." + "0".repeat(places))
                    .set();
            return number.get().toPlainString().length() + 2;
        }
        String text = Cells.text(cell);
        if (cell instanceof LocalDate day) {
            sheet.value(row, column, day);
            sheet.style(row, column).format("yyyy-mm-dd").set();
        } else if (cell != null) {
            sheet.value(row, column, text.substring(0, Math.min(text.length(), MAX_CELL_LENGTH)));
        }
        return text.length();
    }
}
