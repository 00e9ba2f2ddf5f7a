package stromvkg.formats.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import stromvkg.formats.text.InputFile;

/** Reads XLSX, after a pass through all its parts that holds them to the limits. */
final class XlsxSheets {
    private static final Pattern CELL_ADDRESS = Pattern.compile("[A-Z]{1,3}\\d{1,7}");

    private XlsxSheets() {}

    static void read(InputFile file, Sheets sheets) throws IOException {
        try (ZipParts parts = new ZipParts(file)) {
            for (ZipArchiveEntry entry : parts.entries()) {
                parts.read(entry, XlsxSheets::checkAddress);
            }
        }
        try (ReadableWorkbook book =
                new ReadableWorkbook(new ByteArrayInputStream(file.bytes()), new ReadingOptions(true, true))) {
            sheets.countDaysFrom1904(book.isDate1904());
            for (Sheet sheet : book.getSheets().toList()) {
                if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
                    sheets.open(String.valueOf(sheet.getName()), true);
                    try (var rows = sheet.openStream()) {
                        rows.forEach(row -> {
                            for (int column = 0; column < row.getCellCount(); column++) {
                                Cell cell = row.getCell(column);
                                if (cell != null) {
                                    add(column, cell, sheets);
                                }
                            }
                            sheets.endRow(row.getRowNum(), 1);
                        });
                    }
                }
            }
        }
    }

    private static void add(int column, Cell cell, Sheets sheets) {
        if (cell.getValue() instanceof BigDecimal number) {
            sheets.number(
                    column, number, Objects.requireNonNullElse(cell.getDataFormatId(), 0), cell.getDataFormatString());
        } else {
            sheets.text(
                    column,
                    Objects.toString(cell.getType() == CellType.ERROR ? cell.getRawValue() : cell.getValue(), ""));
        }
    }

    /** The library takes memory for every column up to a cell's. */
    private static void checkAddress(XMLStreamReader xml) throws XMLStreamException {
        if (xml.isStartElement() && xml.getLocalName().equals("c")) {
            String address = xml.getAttributeValue(null, "r");
            if (address != null && !CELL_ADDRESS.matcher(address).matches()) {
                throw new XMLStreamException("no sheet has a cell " + address);
            }
        }
    }
}
