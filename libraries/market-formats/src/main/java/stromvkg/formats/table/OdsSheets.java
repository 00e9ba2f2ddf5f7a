package stromvkg.formats.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import stromvkg.formats.text.InputFile;
import stromvkg.formats.text.Stamp;

/** Reads OpenDocument's ODS as a stream. Rows and cells that are written once and repeated count against the limits. */
final class OdsSheets {
    private static final String OFFICE = "urn:oasis:names:tc:opendocument:xmlns:office:1.0";
    private static final int MAX_NUMBER_LENGTH = 60;

    private final Sheets sheets;
    private final Set<String> hiddenStyles = new HashSet<>();
    private final StringBuilder shown = new StringBuilder();
    private String style = "";
    private String type = "";
    private String value = "";
    private int line;
    private int rowRepeats;
    private int column;
    private int cellRepeats;
    private int inParagraph;
    private int inComment;

    private OdsSheets(Sheets sheets) {
        this.sheets = sheets;
    }

    static void read(InputFile file, Sheets sheets) throws IOException {
        try (ZipParts parts = new ZipParts(file)) {
            for (ZipArchiveEntry entry : parts.entries()) {
                if (entry.getName().equals("META-INF/manifest.xml")) {
                    parts.read(entry, xml -> {
                        if (xml.isStartElement() && xml.getLocalName().equals("encryption-data")) {
                            throw Workbooks.locked(file);
                        }
                    });
                }
            }
            for (ZipArchiveEntry entry : parts.entries()) {
                if (entry.getName().equals("content.xml")) {
                    parts.read(entry, new OdsSheets(sheets)::take);
                }
            }
        }
    }

    private void take(XMLStreamReader xml) {
        if (xml.hasName() && xml.getLocalName().equals("annotation")) {
            inComment += xml.isStartElement() ? 1 : -1;
        } else if (inComment > 0) {
            return;
        } else if (xml.isStartElement()) {
            start(xml);
        } else if (xml.isEndElement()) {
            end(xml.getLocalName());
        } else if (xml.isCharacters() && inParagraph > 0) {
            shown.append(xml.getText());
        }
    }

    private void start(XMLStreamReader xml) {
        switch (xml.getLocalName()) {
            case "style" -> style = attribute(xml, "name");
            case "table-properties" -> {
                if (attribute(xml, "display").equals("false")) {
                    hiddenStyles.add(style);
                }
            }
            case "table" -> {
                sheets.open(attribute(xml, "name"), !hiddenStyles.contains(attribute(xml, "style-name")));
                line = 1;
            }
            case "table-row" -> {
                rowRepeats = repeats(xml, "number-rows-repeated");
                column = 0;
            }
            case "table-cell", "covered-table-cell" -> {
                cellRepeats = repeats(xml, "number-columns-repeated");
                type = Objects.requireNonNullElse(xml.getAttributeValue(OFFICE, "value-type"), "");
                value = attribute(xml, type.matches("date|time|boolean") ? type + "-value" : "value");
                shown.setLength(0);
            }
            case "p" -> {
                inParagraph++;
                shown.append(shown.isEmpty() ? "" : "\n");
            }
            case "s", "tab", "line-break" -> shown.append(' ');
            default -> {}
        }
    }

    private void end(String element) {
        switch (element) {
            case "p" -> inParagraph--;
            case "table-cell", "covered-table-cell" -> {
                String text = shown.toString();
                for (int each = 0; each < cellRepeats && !(value.isEmpty() && text.isEmpty()); each++) {
                    cell(column + each, text);
                }
                column = Math.addExact(column, cellRepeats);
            }
            case "table-row" -> {
                sheets.endRow(line, rowRepeats);
                line = Math.addExact(line, rowRepeats);
            }
            default -> {}
        }
    }

    private void cell(int at, String text) {
        // A formula that failed is saved as 0, and only its text shows the error.
        boolean failed = text.matches("#\\p{L}.*|(Err|Fehler):\\d+");
        switch (failed || value.isEmpty() || value.length() > MAX_NUMBER_LENGTH ? "" : type) {
            case "float", "currency", "percentage" -> sheets.number(at, new BigDecimal(value));
            case "date", "boolean" -> sheets.text(at, value);
            case "time" -> {
                long seconds = Duration.parse(value).plusMillis(500).toSeconds();
                sheets.text(at, seconds < 0 || seconds > Stamp.END_OF_DAY ? text : Sheets.timeOfDay(seconds));
            }
            default -> sheets.text(at, text);
        }
    }

    private static int repeats(XMLStreamReader xml, String name) {
        String count = attribute(xml, name);
        return count.isEmpty() ? 1 : Math.max(1, Integer.parseInt(count));
    }

    private static String attribute(XMLStreamReader xml, String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }
}
