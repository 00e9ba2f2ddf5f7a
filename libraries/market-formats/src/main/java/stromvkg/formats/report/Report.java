package stromvkg.formats.report;

import java.util.List;
import stromvkg.formats.document.DataTable;
import stromvkg.formats.document.XlsxExport;
import stromvkg.rules.common.Finding;

/**
 * A result for people: tables and charts under headings.
 *
 * @param warnings shown before the figures
 */
public record Report(String title, String subtitle, List<Finding> warnings, List<Section> sections) {

    /**
     * A table, which is a sheet of the workbook.
     *
     * @param note what the reader needs to know of the figures, or empty
     */
    public record Section(String heading, String note, List<Chart> charts, DataTable table) {}

    public byte[] toXlsx() {
        XlsxExport workbook = new XlsxExport();
        DataTable notes = DataTable.of("About", "Text").row(title, subtitle);
        for (int index = 0; index < sections.size(); index++) {
            Section section = sections.get(index);
            // A sheet's name is unique, has at most 31 characters, and none of these.
            String name = (index + 1) + " " + section.heading().replaceAll("[\\[\\]:*?/\\\\'\\p{Cc}]", " ");
            workbook.sheet(name.substring(0, Math.min(name.length(), 31)).strip(), section.table());
            if (!section.note().isEmpty()) {
                notes.row(section.heading(), section.note());
            }
        }
        warnings.forEach(warning -> notes.row("Warning", warning.describe()));
        return workbook.sheet("Notes", notes).toBytes();
    }

    /** A page that needs no other file, no script and no network. */
    public String toHtml() {
        return HtmlPage.of(this);
    }
}
