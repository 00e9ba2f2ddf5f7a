package stromvkg.formats.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.OldExcelFormatException;
import org.apache.poi.hssf.eventusermodel.FormatTrackingHSSFListener;
import org.apache.poi.hssf.eventusermodel.HSSFEventFactory;
import org.apache.poi.hssf.eventusermodel.HSSFRequest;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import stromvkg.formats.text.InputFile;

/** Reads Excel 97 to 2003's XLS record by record, without the library's model of the whole workbook. */
final class XlsSheets {
    private final Sheets sheets;
    private final FormatTrackingHSSFListener formats = new FormatTrackingHSSFListener(ignored -> {});
    private final List<BoundSheetRecord> names = new ArrayList<>();
    private SSTRecord strings = new SSTRecord();
    private int sheet;
    // A chart in a sheet is a stream of its own within the sheet's, with cells of its own.
    private int depth;
    private int row;
    private int column;
    private boolean ended;

    private XlsSheets(Sheets sheets) {
        this.sheets = sheets;
    }

    static void read(InputFile file, Sheets sheets) throws IOException {
        XlsSheets reader = new XlsSheets(sheets);
        try (POIFSFileSystem container = new POIFSFileSystem(new ByteArrayInputStream(file.bytes()))) {
            if (container.getRoot().getEntryNames().stream().noneMatch("Workbook"::equalsIgnoreCase)) {
                throw Workbooks.locked(file);
            }
            HSSFRequest request = new HSSFRequest();
            request.addListenerForAllRecords(reader::take);
            new HSSFEventFactory().processWorkbookEvents(request, container);
        } catch (EncryptedDocumentException | OldExcelFormatException e) {
            throw Workbooks.locked(file);
        }
        if (reader.depth != 0 || reader.sheet < reader.names.size()) {
            throw new IOException("a sheet has no end");
        }
    }

    private void take(org.apache.poi.hssf.record.Record record) {
        formats.processRecordInternally(record);
        if (record instanceof BOFRecord) {
            if (depth++ == 0 && ended) {
                BoundSheetRecord name = BoundSheetRecord.orderByBofPosition(names)[sheet++];
                sheets.open(name.getSheetname(), !name.isHidden() && !name.isVeryHidden());
                row = 0;
            }
        } else if (record instanceof EOFRecord) {
            if (--depth == 0) {
                sheets.endRow(row + 1, 1);
                ended = true;
            }
        } else if (record instanceof BoundSheetRecord name) {
            names.add(name);
        } else if (record instanceof SSTRecord table) {
            strings = table;
        } else if (record instanceof DateWindow1904Record window) {
            sheets.countDaysFrom1904(window.getWindowing() == 1);
        } else if (depth == 1 && record instanceof CellValueRecordInterface cell) {
            cell(cell);
        } else if (depth == 1 && record instanceof StringRecord formulasText) {
            sheets.text(column, formulasText.getString());
        }
    }

    private void cell(CellValueRecordInterface cell) {
        if (cell.getRow() != row) {
            sheets.endRow(row + 1, 1);
            row = cell.getRow();
        }
        column = cell.getColumn();
        if (cell instanceof NumberRecord number) {
            number(cell, number.getValue());
        } else if (cell instanceof LabelSSTRecord label) {
            sheets.text(column, strings.getString(label.getSSTIndex()).getString());
        } else if (cell instanceof LabelRecord label) {
            sheets.text(column, label.getValue());
        } else if (cell instanceof BoolErrRecord flag) {
            sheets.text(column, flag.isError() ? error(flag.getErrorValue()) : String.valueOf(flag.getBooleanValue()));
        } else if (cell instanceof FormulaRecord formula) {
            CellType type = formula.getCachedResultTypeEnum();
            if (type == CellType.NUMERIC) {
                number(cell, formula.getValue());
            } else if (type == CellType.BOOLEAN) {
                sheets.text(column, String.valueOf(formula.getCachedBooleanValue()));
            } else if (type == CellType.ERROR) {
                sheets.text(column, error(formula.getCachedErrorValue()));
            }
        }
    }

    private void number(CellValueRecordInterface cell, double value) {
        sheets.number(column, BigDecimal.valueOf(value), formats.getFormatIndex(cell), formats.getFormatString(cell));
    }

    private static String error(int code) {
        return FormulaError.forInt(code).getString();
    }
}
