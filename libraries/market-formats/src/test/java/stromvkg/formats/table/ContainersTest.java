package stromvkg.formats.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static stromvkg.formats.table.Packed.gzip;
import static stromvkg.formats.table.Packed.zip;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.junit.jupiter.api.Test;
import stromvkg.formats.text.InputFile;
import stromvkg.rules.common.Refusal;

class ContainersTest {
    private static final InputFile CSV = InputFile.of("a.csv", "name;mw\nMüller;1,5\n");
    private static final List<String> ROWS = List.of("1 [name, mw]", "2 [Müller, 1,5]");

    @Test
    void aPackedTableIsTheTable() {
        assertThat(rows(gzip(CSV))).isEqualTo(ROWS);
        assertThat(rows(zip("a.zip", zip("inner.zip", gzip(CSV))))).isEqualTo(ROWS);
    }

    @Test
    void whatSystemsLeaveInAnArchiveIsSkippedAndNamed() {
        InputFile archive = zip(
                "a.zip",
                InputFile.of("__MACOSX/._a.csv", "\0\5"),
                InputFile.of("data/.DS_Store", "x"),
                InputFile.of("Liesmich.txt", "x"),
                InputFile.of("Anschreiben.pdf", "%PDF"),
                CSV);
        assertThat(rows(archive)).isEqualTo(ROWS);
        assertThat(archive.sole().name()).isEqualTo("a.zip: a.csv");
        assertThat(archive.sole().skipped()).hasSize(4).contains("\"Anschreiben.pdf\"");
    }

    @Test
    void noSecondTableIsDroppedInSilence() {
        InputFile archive = zip("a.zip", CSV, InputFile.of("b.csv", "name;mw\nB;2"));
        assertThatThrownBy(() -> Records.read(archive, "name")).hasMessageContaining("2 files where one is expected");
        assertThat(Table.sheetsOfAll(archive)).extracting(Table::name).containsExactly("a.zip: a.csv", "a.zip: b.csv");
    }

    @Test
    void refusesArchivesThatAreBrokenEmptyNestedOrBombs() {
        for (InputFile whole : List.of(gzip(CSV), zip("a.zip", CSV))) {
            InputFile cut = new InputFile("cut", Arrays.copyOf(whole.bytes(), whole.bytes().length - 9));
            assertThatThrownBy(cut::unpacked).hasMessageContaining("broken or cut off");
        }
        assertThatThrownBy(zip("a.zip")::unpacked).hasMessageContaining("no data file");
        assertThatThrownBy(gzip(gzip(gzip(gzip(CSV))))::unpacked).hasMessageContaining("3 deep");
        InputFile large = gzip(new InputFile("zeros", new byte[9 << 20]));
        assertTooLarge(zip("a.zip", large, new InputFile("b.gz", large.bytes())));
        assertTooLarge(zip(
                "a.zip",
                IntStream.range(0, 2001)
                        .mapToObj(each -> InputFile.of(each + ".csv", "x"))
                        .toArray(InputFile[]::new)));
    }

    @Test
    void readsXls() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (HSSFWorkbook book = new HSSFWorkbook()) {
            book.createSheet("Hidden").createRow(0).createCell(0).setCellValue("x");
            HSSFRow row = book.createSheet("Bezug").createRow(2);
            HSSFCellStyle time = book.createCellStyle();
            time.setDataFormat(book.createDataFormat().getFormat("dd.mm.yyyy hh:mm"));
            row.createCell(0).setCellValue(LocalDateTime.of(2026, 2, 3, 8, 15));
            row.getCell(0).setCellStyle(time);
            row.createCell(1).setCellValue(0.1 + 0.2);
            row.createCell(3).setCellFormula("B3*2");
            row.createCell(4).setCellFormula("\"Mü\"&\"ller\"");
            row.createCell(5).setCellFormula("1/0");
            book.getCreationHelper().createFormulaEvaluator().evaluateAll();
            book.setSheetHidden(0, true);
            book.write(out);
        }
        InputFile xls = new InputFile("a.xls", out.toByteArray());
        assertThat(rows(zip("a.zip", xls))).containsExactly("3 [2026-02-03T08:15, 0.3, , 0.6, Müller, #DIV/0!]");
        assertThatThrownBy(() -> Table.read(new InputFile("a.xls", Arrays.copyOf(xls.bytes(), 1500))))
                .hasMessageContaining("damaged or cut off");
    }

    @Test
    void readsOds() {
        assertThat(rows(ods("""
                <table-row number-rows-repeated="2"><table-cell number-columns-repeated="16384"/></table-row>
                <table-row>
                  <table-cell o:value-type="date" o:date-value="2026-02-03"><p>03.02.26</p></table-cell>
                  <table-cell o:value-type="time" o:time-value="PT08H14M59.999S"/>
                  <table-cell o:value-type="float" o:value="1.25" number-columns-repeated="2"><p>1,3</p></table-cell>
                  <covered-table-cell/>
                  <table-cell o:value-type="string"><o:annotation><p>note</p></o:annotation><p>A<s/><span>B</span></p></table-cell>
                  <table-cell o:value-type="float" o:value="0"><p>#DIV/0!</p></table-cell>
                </table-row>
                <table-row number-rows-repeated="1048573"><table-cell/></table-row>"""))).containsExactly("3 [2026-02-03, 08:15, 1.25, 1.25, , A B, #DIV/0!]");
        assertTooLarge(
                ods("<table-row><table-cell number-columns-repeated=\"2000000000\"><p>x</p></table-cell></table-row>"));
    }

    private static InputFile ods(String rows) {
        return zip(
                "a.ods",
                InputFile.of("mimetype", "application/vnd.oasis.opendocument.spreadsheet"),
                InputFile.of(
                        "content.xml",
                        "<o:document xmlns:o=\"urn:oasis:names:tc:opendocument:xmlns:office:1.0\"><table name=\"A\">"
                                + rows + "</table></o:document>"));
    }

    private static void assertTooLarge(InputFile file) {
        assertThatThrownBy(() -> Table.sheetsOfAll(file))
                .isInstanceOfSatisfying(
                        Refusal.class, refusal -> assertThat(refusal.kind()).isEqualTo(Refusal.Kind.TOO_LARGE));
    }

    private static List<String> rows(InputFile file) {
        return Table.read(file).rows().stream()
                .map(row -> row.line() + " " + row.cells())
                .toList();
    }
}
