package stromvkg.formats.inertia;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import stromvkg.formats.document.DataTable;
import stromvkg.formats.document.XlsxExport;
import stromvkg.formats.text.InputFile;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.common.Span;
import stromvkg.rules.inertia.InertiaResult;
import stromvkg.rules.inertia.InertiaUnitId;
import stromvkg.rules.inertia.OperatingPoint;

class InertiaFilesTest {
    private static final InertiaUnitId UNIT = new InertiaUnitId("DE-1");
    private static final YearMonth JANUARY = YearMonth.of(2027, 1);
    private static final String CLEAN = """
            TECHNISCHE_EINHEIT;DE-1
            ZEITSTEMPEL;P_IST_MW;SYNCHRONISIERUNGSSTATUS;BETRIEBSART;NICHTVERFUEGBARKEIT_POS_MW;NICHTVERFUEGBARKEIT_NEG_MW
            2026-12-31T23:15:00Z;76,799;1;1;0;0
            2026-12-31T23:30:00Z;-73,705;0;2;5,025;2,231
            2026-12-31T23:45:00Z;;;;;
            """;
    private static final String CASE = """
            year: 2027
            prices:
              basic: {base: 80, variable: 30}
            units:
              - {id: DE-1, kind: synchronous, product: basic, direction: positive, inertiaMws: 365, lastDay: 2027-01-31}
            """;

    @TempDir
    Path folder;

    @Test
    void aRowIsStampedWithItsEndAndWrittenAsItWasRead() {
        OperatingFile file = read(CLEAN);
        assertThat(file.byQuarterHour().get(QuarterHour.of("2027-01-01T00:15+01:00")))
                .isEqualTo(new OperatingPoint(
                        new BigDecimal("-73.705"), false, 2, new BigDecimal("5.025"), new BigDecimal("2.231"), null));
        assertThat(new String(file.toCsv(), StandardCharsets.UTF_8)).isEqualTo(CLEAN.replace("\n", "\r\n"));
    }

    static Stream<byte[]> asPeopleSaveIt() {
        return Stream.concat(
                Stream.of(
                                "\ufeff" + CLEAN.replace("DE-1", "DE-1;;;;") + ";;;;;\n\n",
                                "sep=;\nVerfügbarkeit Januar\n" + CLEAN.replace("ZEITSTEMPEL", " Zeitstempel "),
                                CLEAN.replace(',', '.').replace(';', ','),
                                CLEAN.replace(',', '.').replace(";0;0", ";0.000;0.000"),
                                CLEAN.replace(";1;1;0;0", ";1,000;1,0;0,000;0,000"),
                                CLEAN.replace(";1;1;0;0", ";1.0;1.0;0.0;0.0"),
                                CLEAN.replace("2026-12-31T23", "2027-01-01T00").replace("Z;", "+01:00;"),
                                CLEAN.replace("2026-12-31T", "31.12.2026 ").replace(":00Z;", ";"),
                                CLEAN + "2026-12-31T23:15:00Z;76,7990;1;1;0;0\n")
                        .map(text -> text.getBytes(StandardCharsets.UTF_8)),
                Stream.of(CLEAN.replace(';', '\t').getBytes(StandardCharsets.UTF_16), workbook()));
    }

    @ParameterizedTest
    @MethodSource("asPeopleSaveIt")
    void aFileAsPeopleSaveItGivesTheSameValues(byte[] content) {
        assertThat(OperatingFile.read(new InputFile("f.csv", content), OperatingFile.QUARTER_HOURLY))
                .isEqualTo(read(CLEAN));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "76,799 | viel | not-a-number | line 3, column 2",
                "799;1 | 799;2 | unknown-code | line 3, column 3",
                "0;2;5 | 0;3;5 | unknown-code | line 4, column 4",
                "2,231 | -2,231 | out-of-range | line 4, column 6",
                "23:30 | 23:31 | off-the-grid | line 4, column 1",
                "23:30 | 23:15 | repeated-stamp | line 4, column 1",
                ", | . | ambiguous-number | line 3, column 2",
                "76,799;1;1;0;0 | 76.799;1;1;0,5;0 | ambiguous-number | line 3, column 2",
                "BETRIEBSART | ART | missing-column | line 2",
                "TECHNISCHE_EINHEIT | ANLAGE | no-unit | line 1"
            })
    void aFaultNamesItsPlaceAndRemedy(String right, String wrong, String code, String place) {
        Finding fault = catchThrowableOfType(Refusal.class, () -> read(CLEAN.replace(right, wrong)))
                .findings()
                .get(0);
        assertThat(fault.code()).isEqualTo(code);
        assertThat(fault.place()).startsWith("f.csv, " + place);
        assertThat(fault.remedy()).isNotBlank();
    }

    @Test
    void stampsAtTheStartOrInGermanTimeAreRefused() {
        Span month = Span.ofMonth(JANUARY);
        assertThatThrownBy(() -> read(text(Span.of(month.start().plus(-1), month.size()), true)))
                .hasMessageContaining("name the start");
        assertThatThrownBy(() -> read(
                        text(Span.of(month.start().plus(4), month.size()), true).replace("Z;", ";")))
                .hasMessageContaining("no time zone");
    }

    @ParameterizedTest
    @CsvSource({
        "in/202701_DE-1.csv, 1",
        "202701_de-1_V12.CSV, 12",
        "202701_DE-1 (1).csv, 1",
        "202701_DE-12.csv,",
        "202713_DE-1.csv,"
    })
    void aNameHoldsMonthUnitAndVersion(String name, @Nullable Integer version) {
        assertThat(MonthlyFileName.parse(name, UNIT))
                .isEqualTo(Optional.ofNullable(version).map(number -> new MonthlyFileName(JANUARY, UNIT, number)));
    }

    @Test
    void aRepeatedMonthCountsOnceAndOnlyAHigherVersionMayDiffer() throws IOException {
        Span month = Span.ofMonth(JANUARY);
        write(CASE, Map.of("202701_DE-1.csv", text(month, true), "copy.csv", text(month, true)));
        assertThat(settle().remuneration()).isEqualTo(Money.of("3410"));
        write(CASE, Map.of("copy.csv", text(month, false)));
        assertThatThrownBy(this::settle).hasMessageContaining("name the later one 202701_DE-1_v2.csv");
        write(CASE, Map.of("202701_DE-1_v2.csv", text(Span.of(month.start(), month.size() / 2), true)));
        assertThat(settle().availability()).isEqualByComparingTo("0.5");
        assertThat(InertiaCase.read(folder).warnings())
                .extracting(Finding::code)
                .containsExactly("replaced", "replaced", "values-missing");
    }

    @Test
    void filesOfOtherYearsAndUnitsAreLeftOutWithAWarning() throws IOException {
        write(
                CASE,
                Map.of(
                        "a.csv", text(Span.ofMonth(JANUARY.minusYears(1)), true),
                        "b.csv", text(Span.ofMonth(JANUARY), true).replace("DE-1", "DE-2")));
        assertThat(InertiaCase.read(folder).warnings())
                .extracting(Finding::code)
                .containsExactly("outside-period", "unknown-unit", "month-missing");
        assertThat(settle().availableQuarterHours()).isZero();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "synchronous | converter | invalid-unit",
                "product: basic | product: premium | no-price",
                "year: 2027 | year: 27 | not-a-year",
                "year: 2027 | year: 2028 | term-outside-year",
                "base: 80 | base: -1 | out-of-range",
                "product: basic, direction: positive, | '' | not-offered",
                "01-31} | 01-31}\\ngroups: [{id: G, members: [DE-1, DE-2], product: basic, direction: negative, inertiaMws: 1}] | unknown-unit"
            })
    void aFaultOfTheDescriptionIsNamedOnceWithItsLine(String right, String wrong, String code) throws IOException {
        write(CASE.replace(right, wrong.translateEscapes()), Map.of());
        assertThat(catchThrowableOfType(Refusal.class, this::settle).findings())
                .singleElement()
                .satisfies(fault -> {
                    assertThat(fault.code()).isEqualTo(code);
                    assertThat(fault.place()).contains("case.yaml, line ");
                });
    }

    private InertiaResult settle() {
        return InertiaCase.read(folder).settle().get(0);
    }

    private void write(String description, Map<String, String> reports) throws IOException {
        Files.writeString(folder.resolve("case.yaml"), description);
        for (Map.Entry<String, String> report : reports.entrySet()) {
            Files.writeString(
                    Files.createDirectories(folder.resolve("reports")).resolve(report.getKey()), report.getValue());
        }
    }

    private static String text(Span span, boolean synchronised) {
        OperatingPoint point = new OperatingPoint(null, synchronised, null, null, null, null);
        return new String(
                OperatingFile.of("f.csv", UNIT, span, OperatingFile.QUARTER_HOURLY, end -> point)
                        .toCsv(),
                StandardCharsets.UTF_8);
    }

    private static OperatingFile read(String text) {
        return OperatingFile.read(InputFile.of("f.csv", text), OperatingFile.QUARTER_HOURLY);
    }

    private static byte[] workbook() {
        return XlsxExport.of(
                "Januar",
                DataTable.of("TECHNISCHE_EINHEIT", "DE-1", "", "", "", "")
                        .row(OperatingFile.COLUMNS.toArray())
                        .row("2026-12-31T23:15:00Z", new BigDecimal("76.799"), 1, 1, 0, 0)
                        .row(
                                "2026-12-31T23:30:00Z",
                                new BigDecimal("-73.705"),
                                0,
                                2,
                                new BigDecimal("5.025"),
                                new BigDecimal("2.231"))
                        .row("2026-12-31T23:45:00Z", null, null, null, null, null));
    }
}
