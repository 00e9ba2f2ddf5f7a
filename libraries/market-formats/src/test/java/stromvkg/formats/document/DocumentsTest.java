package stromvkg.formats.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import stromvkg.rules.common.Money;
import stromvkg.rules.market.ControlZone;

class DocumentsTest {
    private static final DataTable TABLE = DataTable.of("name", "amount", "day")
            .row("=1+1", Money.of("-1234.50"), LocalDate.of(2032, 1, 5))
            .row("a;=b", null, ControlZone.FIFTY_HERTZ);

    private static Letter letter(String recipient, DataTable table) {
        return Letter.titled("Abrechnung", LocalDate.of(2032, 1, 5))
                .from("TenneT", "Bayreuth")
                .to(recipient, "Weg 1")
                .fact("Betrag", Money.of("1234567.80"))
                .heading("Positionen")
                .text("Nach § 82 StromVKG.")
                .tableWithTotal(table);
    }

    private static String textOf(Letter letter) throws IOException {
        try (PDDocument pdf = Loader.loadPDF(letter.toPdf())) {
            return new PDFTextStripper().getText(pdf).replace('\u00a0', ' ');
        }
    }

    @Test
    void anyNamePrints() throws IOException {
        assertThat(textOf(letter("Łódź Ενέργεια Сила <b> 電 😀", TABLE)))
                .contains(
                        "Łódź Ενέργεια Сила <b> [U+96FB]", "[U+1F600]", "1.234.567,80 €", "-1.234,50 €", "05.01.2032");
    }

    @Test
    void aLongTableRepeatsItsHeadOnEachPage() throws IOException {
        DataTable table = DataTable.of("Zeile");
        IntStream.range(0, 60).forEach(row -> table.row(row));
        assertThat(textOf(letter("A", table))).containsSubsequence("Zeile", "Seite 1", "Zeile", "59", "Seite 2");
    }

    @Test
    void csvKeepsTextFromBeingAFormulaAndNumbersAsTheyAre() {
        assertThat(new String(CsvExport.plain(TABLE), StandardCharsets.UTF_8))
                .isEqualTo("name,amount,day\r\n'=1+1,-1234.50,2032-01-05\r\na;'=b,,50hertz\r\n");
        assertThat(new String(CsvExport.german(TABLE), StandardCharsets.UTF_8))
                .startsWith("\ufeffname;amount;day\r\n'=1+1;-1234,50;2032-01-05");
    }

    @Test
    void aWorkbookHoldsTextAsTextAndAmountsAsNumbers() throws IOException {
        try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(XlsxExport.of("sheet", TABLE)))) {
            Row row = book.getFirstSheet().read().get(1);
            assertThat(row.getCell(0).getType()).isEqualTo(CellType.STRING);
            assertThat(row.getCell(0).getText()).isEqualTo("=1+1");
            assertThat(row.getCell(1).asNumber()).isEqualByComparingTo("-1234.5");
        }
    }
}
