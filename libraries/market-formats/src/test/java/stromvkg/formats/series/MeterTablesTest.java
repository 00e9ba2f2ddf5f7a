package stromvkg.formats.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static stromvkg.formats.series.Samples.codes;
import static stromvkg.formats.series.Samples.shown;
import static stromvkg.formats.table.Packed.gzip;
import static stromvkg.formats.table.Packed.zip;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import stromvkg.formats.series.Channel.Status;
import stromvkg.formats.text.InputFile;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.common.Span;

class MeterTablesTest {
    private static final String EIGHT = "2026-02-03T07:00:00Z";

    static Stream<String> tables() throws IOException {
        try (InputStream in = Objects.requireNonNull(MeterTablesTest.class.getResourceAsStream("meter-tables.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .skip(3)
                    .filter(line -> line.contains(" => "));
        }
    }

    @ParameterizedTest
    @MethodSource("tables")
    void usesTheEvidenceOrNamesTheContradiction(String line) {
        String[] parts = line.split(" => ", 2);
        if (parts[1].startsWith("! ")) {
            assertThatThrownBy(() -> one(file(parts[0])))
                    .isInstanceOf(Refusal.class)
                    .hasMessageContaining(parts[1].substring(2));
        } else {
            assertThat(one(file(parts[0]))).isEqualTo(parts[1].replaceFirst("^(\\d\\d:\\d\\d) ", "2026-02-03T$1:00Z "));
        }
    }

    @Test
    void aTableWithStrayCellsGivesAResultOrARefusal() throws IOException {
        List<String[]> tables = tables().map(line -> line.split(" => ", 2)[0].split("(?=;| \\| )", -1))
                .toList();
        Random random = new Random(7);
        for (int round = 0; round < Integer.getInteger("stromvkg.rounds", 600); round++) {
            String[] cells = tables.get(random.nextInt(tables.size())).clone();
            for (int change = random.nextInt(3); change >= 0; change--) {
                String[] other = tables.get(random.nextInt(tables.size()));
                cells[random.nextInt(cells.length)] =
                        random.nextInt(4) == 0 ? ";" : other[random.nextInt(other.length)];
            }
            String table = String.join("", cells);
            Throwable thrown = catchThrowable(() -> one(file(table)));
            assertThat(thrown == null || thrown instanceof Refusal)
                    .as("%s: %s", table, thrown)
                    .isTrue();
        }
    }

    @Test
    void aCasesArchiveCountsAsItsFiles(@TempDir Path folder) throws IOException {
        InputFile archive = zip(
                "all.zip",
                named("2026/P1.csv", "Beginn;Wert [kWh] | ROWS"),
                gzip(named("P2.csv", "Beginn;Bezug [kWh] | ROWS")));
        SeriesFolder read = SeriesFolder.power(
                List.of(Files.write(folder.resolve("all.zip"), archive.bytes())), Set.of("P1", "P2"));
        assertThat(read.of("P1").map(Samples::shown)).contains(EIGHT + " 1 2");
        assertThat(read.of("P2").map(Samples::shown)).contains(EIGHT + " -1 -2");
    }

    @Test
    void theReportAccountsForEveryLineAndColumn() {
        SeriesFile read = read(
                "Kunde;4711 | Marktlokation;41373559241 | Energierichtung;Netzbezug"
                        + " | Nr;Beginn;Wert;Einheit;Status;Notiz | 1;@ 08:00;250;kWh;W;x | 2;@ 08:15;500;kWh;V;y | Summe;;900 | Ende der Liste");
        assertThat(read.report().assumed())
                .containsExactlyInAnyOrder(
                        "\"Marktlokation: 41373559241\" in line 2 gives the location as 41373559241.",
                        "\"Energierichtung: Netzbezug\" in line 3 gives the direction as consumption.",
                        "\"kWh\" in the column \"Einheit\" gives the unit as kWh.",
                        "Times without an offset are in German time.",
                        "The column \"Status\" gives the values' status.");
        assertThat(read.report().skipped())
                .containsExactly(
                        "line 1: above the table",
                        "line 7: a sum or another summary",
                        "line 8: below the table",
                        "column \"Notiz\", column \"Nr\": no series, and says nothing of one");
        assertThat(codes(read.report().warnings()))
                .containsExactlyInAnyOrder("total-differs", "read-as-consumption", "not-measured");
        Reading reading = read.only().readings().get(0);
        assertThat(reading.location()).isEqualTo("41373559241");
        assertThat(reading.direction()).isEqualTo(Direction.CONSUMPTION);
        assertThat(reading.statuses())
                .containsOnlyKeys(Status.PROVISIONAL)
                .containsValue(List.of(Span.of(QuarterHour.of("2026-02-03T07:15Z"), 1)));
    }

    @Test
    void saysWhatItMadeOfBlanksUnknownStatusesAndDoubtfulWords() {
        assertThat(read("Beginn;Bezug [kW];Einspeisung [kW] | @ 08:00;500; | @ 08:15;;250")
                        .report()
                        .assumed())
                .anyMatch(line -> line.contains("left blank"));
        assertThat(codes(read("Beginn;kW;Status | @ 08:00;500;Q7").report().warnings()))
                .containsExactly("unknown-status", "not-measured");
        assertThat(codes(read("Beginn;Lieferung [kW] | ROWS").report().warnings()))
                .containsExactly("unclear-direction");
        InputFile drawn = named("Lastgang_Bezug.csv", "start,P1 [kW] | 2026-02-03T07:00Z,1 | 2026-02-03T07:15Z,2");
        assertThat(codes(MeterReader.read(drawn, SeriesOptions.NONE).report().warnings()))
                .containsExactly("unclear-direction");
        assertThat(read("Zeit;Zählerstand [kWh] | ROWS").report().gaps()).isEmpty();
        assertThat(read("Beginn;kWh;Ersatzwert | @ 08:00;250;nein | @ 08:15;500;ja")
                        .only()
                        .statuses())
                .containsOnlyKeys(Status.SUBSTITUTE);
    }

    @Test
    void anOptionThatContradictsTheFileIsRefused() {
        assertThatThrownBy(() -> MeterReader.read(
                        file("Richtung;Einspeisung | Beginn;kWh | ROWS"), SeriesOptions.of(null, null, null, true)))
                .hasMessageContaining(
                        "The option consumption-positive contradicts \"Richtung: Einspeisung\" in line 1");
        assertThatThrownBy(() -> MeterReader.read(
                        file("StartUTC;kWh | ROWS"),
                        new SeriesOptions(null, null, null, false, null, ZoneOffset.ofHours(1))))
                .hasMessageContaining("The option zone contradicts");
    }

    @Test
    void filesOfEitherDirectionAreNettedLooseOrPacked() {
        InputFile out = named("out.csv", "OBIS;1-1:2.29.0 | Beginn;Wert [kWh] | @ 08:00;500 | @ 08:15;0");
        InputFile in = named("in.csv", "Richtung: Bezug | Beginn;Wert [kWh] | ROWS");
        assertThat(one(in, gzip(out))).isEqualTo(EIGHT + " 1 -2");
        InputFile archive = zip("a.zip", out, in, named("Hinweise.txt", "Guten Tag"), named("__MACOSX/._in.csv", "x"));
        assertThat(one(archive)).isEqualTo(EIGHT + " 1 -2");
        ImportReport report = MeterReader.read(archive, SeriesOptions.NONE).report();
        assertThat(report.skipped()).anyMatch(line -> line.contains("__MACOSX/._in.csv"));
        assertThat(report.warnings())
                .anyMatch(warning -> String.valueOf(warning.place()).contains("Hinweise.txt"));
        assertThatThrownBy(() -> one(zip("a.zip", out, named("in.csv", "Beginn;Bezug [kWh] | @ 08:00;1 | @ 08:15;1O"))))
                .hasMessageContaining("a.zip: in.csv, line 3");
    }

    @Test
    void theLocationsOfAnArchiveAreNotAddedUpUnderTheirCommonHeader() {
        InputFile archive = zip(
                "a.zip",
                named("a.csv", "MaLo;41373559241 | Beginn;Wert [kWh] | ROWS"),
                named("b.csv", "MaLo;51238696781 | Beginn;Wert [kWh] | ROWS"));
        assertThat(MeterReader.read(archive, SeriesOptions.NONE).channels())
                .extracting(Channel::name)
                .containsExactly("41373559241", "51238696781");
        assertThat(MeterReader.read(archive, SeriesOptions.of("51238696781", null, null, false))
                        .channels())
                .hasSize(1);
    }

    @Test
    void aWorkbooksSheetNamesAndCoverCount() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(out, "test", null)) {
            Worksheet cover = book.newWorksheet("Info");
            cover.value(0, 0, "Einheit: kWh");
            cover.value(1, 0, "Zeitzone: UTC");
            for (String direction : List.of("Bezug", "Einspeisung")) {
                Worksheet sheet = book.newWorksheet(direction);
                sheet.value(0, 0, "Beginn");
                sheet.value(0, 1, "Wert");
                sheet.value(1, 0, "03.02.2026 07:00");
                sheet.value(1, 1, direction.equals("Bezug") ? 50 : 300);
            }
        }
        assertThat(one(new InputFile("a.xlsx", out.toByteArray()))).isEqualTo(EIGHT + " 1");
    }

    @Test
    void minutesStampedAtTheirEndsMakeQuarterHours() {
        String rows = IntStream.rangeClosed(1, 30)
                .mapToObj(minute -> "@ 08:%02d;%d".formatted(minute, minute))
                .collect(Collectors.joining(" | "));
        assertThat(one(file("Ende;MW | " + rows))).isEqualTo(EIGHT + " 8 23");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "DateTime;ResolutionCode;AreaCode;AreaTypeCode;AreaName;MapCode;GenerationUnitEIC;PowerSystemResourceName;ProductionType;ActualGenerationOutput;ActualConsumption;InstalledGenCapacity;UpdateTime",
                "DateTime (UTC);ResolutionCode;AreaCode;AreaTypeCode;AreaDisplayName;MapCode;GenerationUnitCode;GenerationUnitName;GenerationUnitType;ActualGenerationOutput(MW);ActualConsumption(MW);GenerationUnitInstalledCapacity(MW);UpdateTime(UTC)",
                "DateTime(UTC);ResolutionCode;AreaCode;AreaTypeCode;AreaDisplayName;AreaMapCode;GenerationUnitCode;GenerationUnitName;GenerationUnitType;ActualGenerationOutput[MW];ActualConsumption[MW];GenerationUnitInstalledCapacity[MW];UpdateTime(UTC)"
            })
    void entsoesRowsPerUnitGiveASeriesPerUnit(String header) {
        String row =
                " | 2026-02-03 %s:00.000;%s;10YDE-VE-------2;CTA;DE(50Hertz) CTA;DE_50HzT;%s;%s;%s;300.00;2026-02-09 06:31:07";
        String pumps = "11WD8MUST1A----1;Muster PSW 1";
        String gas = "11WD8MUST10G---2;Muster PSW 10";
        InputFile file = file((header
                        + row.formatted("07:15", "PT15M", pumps, "Hydro Pumped Storage", ";120.50")
                        + row.formatted("07:00", "PT60M", gas, "Fossil Gas", "1050.00;")
                        + row.formatted("07:00", "PT15M", pumps, "Hydro Pumped Storage", "200.00;0.00"))
                .replace(';', '\t'));
        assertThat(MeterReader.read(file, SeriesOptions.NONE).channels())
                .extracting(channel -> channel.name() + " " + shown(channel.series()))
                .containsExactly(
                        "Muster PSW 1 " + EIGHT + " 200 -120.5", "Muster PSW 10 " + EIGHT + " 1050 1050 1050 1050");
        for (String choice : List.of("muster psw 1", "11WD8MUST1A----1")) {
            assertThat(MeterReader.read(file, SeriesOptions.of(choice, null, null, false))
                            .only()
                            .name())
                    .isEqualTo("Muster PSW 1");
        }
    }

    private static InputFile file(String lines) {
        return Samples.file(lines.replace("ROWS", "@ 08:00;250 | @ 08:15;500").replace("@", "03.02.2026"));
    }

    private static InputFile named(String name, String lines) {
        return new InputFile(name, file(lines).bytes());
    }

    private static SeriesFile read(String lines) {
        return MeterReader.read(file(lines), SeriesOptions.NONE);
    }

    private static String one(InputFile... files) {
        return shown(MeterReader.readOne(List.of(files), SeriesOptions.NONE).series());
    }
}
