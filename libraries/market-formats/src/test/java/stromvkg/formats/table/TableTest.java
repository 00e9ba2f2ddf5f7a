package stromvkg.formats.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stromvkg.formats.text.Faults;
import stromvkg.formats.text.InputFile;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.common.Refusal;

class TableTest {
    private static final List<String> CLEAN = List.of("Müller, Söhne 1234.5 2026-02-03", "B 1.25 2026-02-14");

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void readsWhatExcelSavesInGerman(String encoding) {
        String text =
                "sep=;\r\nMeine Anlagen\r\n;;\r\nDay;Name ;Grid MW;Notiz\r\n03.02.26;Müller, Söhne;1.234,5;\"a;\nb\"\r\n\r\n14.02.2026;B;1,250\r\nSumme;;1.235,75\r\n";
        assertThat(rows(new InputFile("t", text.getBytes(Charset.forName(encoding)))))
                .isEqualTo(CLEAN);
    }

    @ParameterizedTest
    @ValueSource(strings = {"windows-1251", "KOI8-R"})
    void anotherAlphabetsCodePageIsNotTakenForWestern(String encoding) {
        byte[] content = "name;grid_mw;day\nПример;1;2026-02-03".getBytes(Charset.forName(encoding));
        assertThatThrownBy(() -> rows(new InputFile("t", content))).hasMessageContaining("Save it as UTF-8");
    }

    @Test
    void aColumnsOtherCellsSettleAnAmbiguousOne() {
        assertThat(rows(InputFile.of(
                        "t", "\uFEFFname\tgrid_mw\tday\nMüller, Söhne\t1,234.5\t2/3/2026\nB\t1.250\t2/14/2026")))
                .isEqualTo(CLEAN);
        assertThatThrownBy(() -> rows(InputFile.of("t", "name;grid_mw;day\nB;1.250;2/3/2026")))
                .hasMessageContaining("line 2, column 2 (grid_mw): \"1.250\" is ambiguous")
                .hasMessageContaining("line 2, column 3 (day): \"2/3/2026\" is an ambiguous date");
    }

    @Test
    void readsAWorkbooksNumbersAndDatesOnWhicheverSheet() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(out, "test", null)) {
            book.newWorksheet("Cover").value(0, 0, "Plants");
            Worksheet sheet = book.newWorksheet("Data");
            sheet.value(2, 1, "name");
            sheet.value(2, 2, "grid_mw");
            sheet.value(2, 3, "day");
            sheet.value(3, 1, "A");
            sheet.value(3, 2, new BigDecimal("1.2339999999999998"));
            sheet.value(3, 3, LocalDate.of(2026, 2, 3));
            sheet.style(3, 3).format("dd.mm.yyyy").set();
        }
        assertThat(rows(new InputFile("t", out.toByteArray()))).containsExactly("A 1.234 2026-02-03");
        assertThatThrownBy(() -> Table.read(new InputFile("t", Arrays.copyOf(out.toByteArray(), 900))))
                .hasMessageContaining("damaged or cut off");
    }

    @Test
    void refusesBombsEntitiesAndTooManyColumns() throws IOException {
        InputFile bomb = zip(new byte[4 << 20]);
        assertThatThrownBy(() -> Table.read(bomb))
                .isInstanceOfSatisfying(
                        Refusal.class, refusal -> assertThat(refusal.kind()).isEqualTo(Refusal.Kind.TOO_LARGE));
        InputFile entity = zip("<!DOCTYPE a [<!ENTITY b \"c\">]><a>&b;</a>".getBytes(StandardCharsets.UTF_8));
        assertThatThrownBy(() -> Table.read(entity)).hasMessageContaining("DOCTYPE");
        assertThatThrownBy(() -> Table.read(InputFile.of("t", "a,".repeat(Table.MAX_COLUMNS + 1))))
                .hasMessageContaining("16384 columns");
        assertThatThrownBy(() -> Table.read(InputFile.of("t", "a\n".repeat(Table.MAX_ROWS + 1))))
                .hasMessageContaining("1100000 rows");
    }

    private static InputFile zip(byte[] content) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            zip.putNextEntry(new ZipEntry("[Content_Types].xml"));
            zip.write(content);
        }
        return new InputFile("t.xlsx", out.toByteArray());
    }

    private static List<String> rows(InputFile file) {
        Faults faults = new Faults();
        List<String> rows = Records.read(file, "name", "grid_mw", "day")
                .map(
                        faults,
                        row -> row.text("name") + " " + Decimals.plain(row.decimal("grid_mw")) + " " + row.date("day"));
        faults.refuseIfAny();
        return rows;
    }
}
