package stromvkg.formats.table;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import stromvkg.formats.text.Faults;
import stromvkg.formats.text.InputFile;
import stromvkg.rules.common.Refusal;

/** Reads the visible sheets of XLSX, XLS and ODS. Dates become ISO text, and a formula is the value saved with it. */
final class Workbooks {
    private Workbooks() {}

    static List<Table> read(InputFile file, RowBudget budget) {
        String format = file.container().orElseThrow().toUpperCase(Locale.ROOT);
        Sheets sheets = new Sheets(budget);
        try {
            switch (format) {
                case "XLS" -> XlsSheets.read(file, sheets);
                case "ODS" -> OdsSheets.read(file, sheets);
                default -> XlsxSheets.read(file, sheets);
            }
        } catch (Refusal refusal) {
            throw refusal;
        } catch (IOException | RuntimeException e) {
            // The libraries report a damaged part with whatever exception they run into.
            throw Faults.refusal(
                    "malformed-workbook",
                    file.name(),
                    "The workbook is damaged or cut off.",
                    "Download it again, or save it anew as XLSX or CSV.");
        }
        Map<String, List<Row>> filled = sheets.withContent();
        if (filled.isEmpty()) {
            throw Faults.refusal("empty-file", file.name(), "The workbook is empty.", "Save or download it again.");
        }
        return filled.entrySet().stream()
                .map(sheet -> new Table(
                        file.name() + (filled.size() == 1 ? "" : ", sheet " + Faults.quote(sheet.getKey())),
                        format,
                        '\0',
                        sheet.getValue(),
                        sheet.getKey()))
                .toList();
    }

    static Refusal locked(InputFile file) {
        return Faults.refusal(
                "old-workbook",
                file.name(),
                "This workbook has a password, or is older than Excel 97.",
                "Save it as XLSX without a password, or as CSV.");
    }
}
