package stromvkg.launcher.curtailment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stromvkg.formats.json.Json;
import stromvkg.launcher.Main;
import stromvkg.rules.common.Decimals;
import tools.jackson.databind.JsonNode;

class CurtailmentCommandTest {
    private static final String YAML = """
            month: 2024-10
            minimumPrice: 20
            priceCap: 400
            maxCompensation: 160
            units:
              - {id: Kessel, region: H1, bidPrice: 20, variableCharges: 10}
              - {id: Lyse, region: t6, bidPrice: 20, variableCharges: 10}
            """;
    /** Four hours of the night in which 02:00 comes twice. */
    private static final List<String> HOURS = List.of(
            "2024-10-27T01:00+02:00", "2024-10-27T02:00+02:00", "2024-10-27T02:00+01:00", "2024-10-27T03:00+01:00");

    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int run(Path path, String... options) {
        return Main.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Stream.concat(Stream.of("curtailment", path.toString()), Stream.of(options))
                        .toArray(String[]::new));
    }

    private void write(String file, String header, String... rows) throws IOException {
        Files.createDirectories(folder.resolve(file).getParent());
        Files.write(
                folder.resolve(file),
                Stream.concat(
                                Stream.of("start," + header),
                                IntStream.range(0, rows.length).mapToObj(i -> HOURS.get(i) + "," + rows[i]))
                        .toList());
    }

    private List<String> amounts(String field) {
        return Json.tree(out.toString())
                .get("units")
                .valueStream()
                .map(unit -> Decimals.plain(unit.get(field).asDecimal()))
                .toList();
    }

    @BeforeEach
    void writeCase() throws IOException {
        Files.writeString(folder.resolve("case.yaml"), YAML);
        write("volumes/v.csv", "T6 [MW]", "0", "3", "6", "0");
        write("potentials/p.csv", "Kessel [MW],Lyse [MW]", "4,2", "4,2", "4,2", "4,2");
        write("meters/m.csv", "Kessel [MW],Lyse [MW]", "0,0", "-2,-1", "-4,0", "0,0");
        write("prices/p.csv", "DE-LU [EUR/MWh]", "50", "60", "70", "80");
        write("id-aep/i.csv", "ID-AEP [EUR/MWh]", "50", "60", "100", "80");
    }

    @Test
    void hamburgSharesTheVolumeOfT6InBothHoursOfTheClockChange() {
        assertThat(run(folder, "--json")).isZero();
        assertThat(amounts("allocatedMwh")).containsExactly("6", "3");
        assertThat(amounts("refund")).containsExactly("280", "40");
        assertThat(amounts("compensation")).containsExactly("60", "10");
        assertThat(amounts("penalty")).containsExactly("0", "60");
        assertThat(err.toString()).contains("Region T6 has no value for 2964 quarter-hours");
    }

    @Test
    void aMeterFileAsAGermanExcelSavesItGivesTheSame() throws IOException {
        Files.writeString(folder.resolve("meters/m.csv"), """
                Zählwerte;;
                Von;kessel [kW];LYSE [kW]
                27.10.2024 01:00;0;0
                27.10.2024 02:00;-2.000,0;-1.000,0
                27.10.2024 02:00;-4.000,0;0
                27.10.2024 03:00;0;0
                ;;
                """.replace("\n", "\r\n"), Charset.forName("windows-1252"));
        assertThat(run(folder, "--json")).isZero();
        assertThat(amounts("refund")).containsExactly("280", "40");
    }

    @Test
    void everyFaultIsNamedWithItsPlaceAndRemedy() throws IOException {
        Files.writeString(
                folder.resolve("case.yaml"),
                YAML.replace("H1, bidPrice: 20", "H1, bidPrice: 19.99").replace("t6", "T9"));
        write("volumes/v.csv", "T6 [MW]", "0", "-3", "6", "0");
        assertThat(run(folder)).isEqualTo(Main.BAD_INPUT);
        assertThat(err.toString())
                .containsPattern("case.yaml, line 6, .*Kessel.*below the minimum price.*Bid at least 20")
                .containsPattern("case.yaml, line 7, .*T9.*Write one of: H1")
                .containsPattern("v.csv, column T6, row 2024-10-27T02:00\\+02:00: The value is negative");
        assertThat(out.toString()).isEmpty();
    }

    @Test
    void aPenaltyWithoutItsIndexIsRefused() throws IOException {
        write("id-aep/i.csv", "ID-AEP [EUR/MWh]", "50", "60", "N.A.", "80");
        assertThat(run(folder)).isEqualTo(Main.BAD_INPUT);
        assertThat(err.toString())
                .containsPattern("id-aep: .*Lyse.*4 quarter-hours, the first from 2024-10-27T02:00\\+01:00");
    }

    @Test
    void filesOfAnotherMonthAreRefused() throws IOException {
        Files.writeString(folder.resolve("case.yaml"), YAML.replace("2024-10", "11.2024"));
        assertThat(run(folder)).isEqualTo(Main.BAD_INPUT);
        assertThat(err.toString()).contains("No file has a value in 2024-11");
    }

    @Test
    void anAmountIsExplainedDayByDay() {
        assertThat(run(folder, "--explain", "Lyse")).isZero();
        assertThat(out.toString())
                .contains("penalty 2024-10 = 60.00 EUR", "(Konzept 6.3.5)", "day-amount 2024-10-27 = 60 EUR");
    }

    @Test
    void theReferenceMonthComesOutToTheCent() throws IOException {
        Path reference = Path.of(System.getProperty("stromvkg.shared", "../../shared"), "cases", "curtailment-2024-12");
        assumeTrue(Files.isDirectory(reference), "the shared cases are absent");
        assertThat(run(reference, "--json")).isZero();
        JsonNode expected =
                Json.tree(Files.readString(reference.resolve("expected.json"))).get("units");
        for (String field : List.of("allocatedMwh", "refund", "compensation", "penalty")) {
            assertThat(amounts(field))
                    .isEqualTo(expected.valueStream()
                            .map(unit -> Decimals.plain(unit.get(field).asDecimal()))
                            .toList());
        }
    }
}
