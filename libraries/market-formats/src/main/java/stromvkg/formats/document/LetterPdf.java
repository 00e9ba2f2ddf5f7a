package stromvkg.formats.document;

import com.lowagie.text.Document;
import com.lowagie.text.Element;
import com.lowagie.text.PageSize;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.ColumnText;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfPTable;
import com.lowagie.text.pdf.PdfPageEventHelper;
import com.lowagie.text.pdf.PdfString;
import com.lowagie.text.pdf.PdfWriter;
import java.io.ByteArrayOutputStream;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sets a letter on A4 pages. */
final class LetterPdf {
    private static final float MARGIN = 56;
    private static final float WIDTH = PageSize.A4.getWidth() - 2 * MARGIN;
    private static final float BODY = 9.5f;
    private static final float SMALL = 8;
    private static final float PADDING = 3.5f;
    private static final float WIDEST_COLUMN = 230;

    private LetterPdf() {}

    static byte[] render(Letter letter) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Document document = new Document(PageSize.A4, MARGIN, MARGIN, MARGIN, MARGIN + 10);
        PdfWriter writer = PdfWriter.getInstance(document, out);
        writer.setPageEvent(new PageNumbers());
        document.addTitle(letter.title);
        document.setDocumentLanguage("de-DE");
        document.open();
        writer.getInfo()
                .put(PdfName.CREATIONDATE, new PdfString("D:" + letter.date.format(DateTimeFormatter.BASIC_ISO_DATE)));
        document.add(sender(letter.sender));
        document.add(addressAndFacts(letter));
        document.add(paragraph(Typeface.BOLD, 13, letter.title, 22));
        letter.blocks.forEach(block -> document.add(element(block)));
        document.close();
        return out.toByteArray();
    }

    private static Element element(Letter.Block block) {
        if (block instanceof Letter.Heading heading) {
            return paragraph(Typeface.BOLD, 10.5f, heading.text(), 14);
        }
        if (block instanceof Letter.Text text) {
            return paragraph(Typeface.REGULAR, BODY, text.text(), 7);
        }
        return table((Letter.Rows) block);
    }

    private static PdfPTable sender(List<String> lines) {
        PdfPTable head = frame(1);
        head.addCell(cell(Typeface.BOLD, 12, lines.isEmpty() ? " " : lines.get(0)));
        PdfPCell rest = cell(Typeface.REGULAR, SMALL, lines.stream().skip(1).collect(Collectors.joining(" · ")));
        rest.setBorder(Rectangle.BOTTOM);
        rest.setPaddingBottom(7);
        head.addCell(rest);
        head.setSpacingAfter(30);
        return head;
    }

    private static PdfPTable addressAndFacts(Letter letter) {
        PdfPTable facts = frame(2, 3);
        for (Letter.Fact fact : letter.facts) {
            facts.addCell(cell(Typeface.REGULAR, SMALL, fact.label()));
            facts.addCell(cell(Typeface.REGULAR, SMALL, fact.value()));
        }
        PdfPCell right = new PdfPCell(facts);
        right.setBorder(Rectangle.NO_BORDER);
        PdfPCell address = cell(Typeface.REGULAR, 10, String.join("\n", letter.recipient));
        address.setPaddingRight(20);
        PdfPTable both = frame(1, 1);
        both.addCell(address);
        both.addCell(right);
        return both;
    }

    private static PdfPTable paragraph(Typeface face, float size, String text, float spaceBefore) {
        PdfPTable paragraph = frame(1);
        PdfPCell cell = cell(face, size, text);
        cell.setPaddingTop(spaceBefore);
        paragraph.addCell(cell);
        return paragraph;
    }

    private static PdfPTable table(Letter.Rows block) {
        List<String> columns = block.table().columns();
        List<List<@Nullable Object>> rows = block.table().rows();
        float[] widths = new float[columns.size()];
        boolean[] numeric = new boolean[columns.size()];
        float needed = 0;
        for (int column = 0; column < widths.length; column++) {
            int at = column;
            numeric[at] =
                    rows.stream().anyMatch(row -> Cells.number(row.get(at)).isPresent());
            widths[at] = Stream.concat(
                            Arrays.stream(columns.get(at).split("[ \n]", -1)),
                            rows.stream().map(row -> German.of(row.get(at))))
                    .map(text -> Math.min(WIDEST_COLUMN, Typeface.BOLD.width(text, SMALL)) + 2 * PADDING + 2)
                    .reduce(0f, Math::max);
            needed += widths[at];
        }
        // A wide table is set smaller, so that no amount is broken over two lines.
        float scale = Math.min(1, WIDTH / needed);
        PdfPTable table = frame(widths);
        table.setSpacingBefore(8);
        table.setHeaderRows(rows.isEmpty() ? 0 : 1);
        addRow(table, new ArrayList<@Nullable Object>(columns), numeric, Typeface.BOLD, scale);
        for (int row = 0; row < rows.size(); row++) {
            boolean total = block.lastIsTotal() && row == rows.size() - 1;
            addRow(table, rows.get(row), numeric, total ? Typeface.BOLD : Typeface.REGULAR, scale);
        }
        return table;
    }

    private static void addRow(
            PdfPTable table, List<@Nullable Object> row, boolean[] numeric, Typeface face, float scale) {
        for (int column = 0; column < numeric.length; column++) {
            PdfPCell cell = cell(face, SMALL * scale, German.of(row.get(column)));
            cell.setPadding(PADDING * scale);
            cell.setPaddingTop(0);
            cell.setPaddingBottom(5);
            cell.setBorder(Rectangle.BOTTOM);
            cell.setBorderWidth(face == Typeface.BOLD ? 0.8f : 0.2f);
            cell.setHorizontalAlignment(numeric[column] ? Element.ALIGN_RIGHT : Element.ALIGN_LEFT);
            table.addCell(cell);
        }
    }

    private static PdfPTable frame(float... widths) {
        PdfPTable table = new PdfPTable(widths);
        table.setWidthPercentage(100);
        return table;
    }

    /** All text stands in cells, because only they put right-to-left names in their order. */
    private static PdfPCell cell(Typeface face, float size, String text) {
        PdfPCell cell = new PdfPCell(face.phrase(text, size));
        cell.setRunDirection(PdfWriter.RUN_DIRECTION_LTR);
        cell.setBorder(Rectangle.NO_BORDER);
        cell.setPadding(0);
        cell.setLeading(0, 1.35f);
        return cell;
    }

    private static final class PageNumbers extends PdfPageEventHelper {
        @Override
        public void onEndPage(PdfWriter writer, Document document) {
            ColumnText.showTextAligned(
                    writer.getDirectContent(),
                    Element.ALIGN_RIGHT,
                    Typeface.REGULAR.phrase("Seite " + writer.getPageNumber(), SMALL),
                    document.right(),
                    MARGIN - 16,
                    0);
        }
    }
}
