package stromvkg.formats.register;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import stromvkg.formats.text.InputFile;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.FederalState;
import stromvkg.rules.market.Technology;
import stromvkg.rules.prequalification.Identifier;
import stromvkg.rules.prequalification.RegisterEntry;
import stromvkg.rules.prequalification.SmallUnit;
import stromvkg.rules.prequalification.VoltageLevel;

class RegisterReaderTest {
    private static final String NUMBER = Identifier.withMastrCheckDigit("SEE90000000001");
    private static final String UNITS = """
            <?xml version="1.0" encoding="UTF-16"?>
            <EinheitenStromSpeicher>
              <EinheitStromSpeicher><EinheitMastrNummer>%s</EinheitMastrNummer><Land>84</Land><Bundesland>1411</Bundesland>
                <Ort>Büsum</Ort><Strasse>Deich</Strasse><Hausnummer>2</Hausnummer><Inbetriebnahmedatum>2024-03-01</Inbetriebnahmedatum>
                <Energietraeger>2496</Energietraeger><Technologie>524</Technologie><Nettonennleistung>12500.000</Nettonennleistung></EinheitStromSpeicher>
              <EinheitStromSpeicher><EinheitMastrNummer>SEE915851127786</EinheitMastrNummer><Nettonennleistung>4.6</Nettonennleistung></EinheitStromSpeicher>
            </EinheitenStromSpeicher>""".formatted(NUMBER);

    @Test
    void theFullExportJoinsAUnitWithItsStorageCapacity() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("AnlagenStromSpeicher_1.xml"));
            zip.write(
                    ("<AnlagenStromSpeicher><AnlageStromSpeicher><NutzbareSpeicherkapazitaet>25000</NutzbareSpeicherkapazitaet><VerknuepfteEinheitenMaStRNummern>"
                                    + NUMBER
                                    + "</VerknuepfteEinheitenMaStRNummern></AnlageStromSpeicher></AnlagenStromSpeicher>")
                            .getBytes(StandardCharsets.UTF_16));
            zip.putNextEntry(new ZipEntry("EinheitenStromSpeicher_1.xml"));
            zip.write(("\ufeff" + UNITS).getBytes(StandardCharsets.UTF_16LE));
        }
        RegisterFile read = RegisterReader.read(new InputFile("export.zip", bytes.toByteArray()));
        assertThat(read.entries())
                .containsExactly(new RegisterEntry(
                        NUMBER,
                        null,
                        null,
                        null,
                        "Deich 2",
                        null,
                        "Büsum",
                        FederalState.SH,
                        "DE",
                        List.of(Technology.BATTERY),
                        false,
                        new BigDecimal("12.500000"),
                        new BigDecimal("25.000"),
                        null,
                        null,
                        LocalDate.of(2024, 3, 1),
                        false));
        assertThat(read.skipped()).containsExactly(Map.entry("below 100 kW or 100 kWh", 1));
    }

    @Test
    void aFileThatIsCutOffOrOfAnotherKindIsRefused() {
        assertThatThrownBy(() -> RegisterReader.read(InputFile.of("a.xml", UNITS.substring(0, 300))))
                .hasMessageContaining("cut off");
        assertThatThrownBy(() -> RegisterReader.read(InputFile.of("a.xml", UNITS.replace("12500.000", "viel"))))
                .hasMessageContaining("a.xml, line 5");
        assertThatThrownBy(() -> RegisterReader.read(InputFile.of("a.csv", "a;b\n1;2\n")))
                .hasMessageContaining("MaStR numbers");
    }

    @Test
    void aListSavedByASpreadsheetKeepsItsPostcodes() {
        RegisterEntry entry = RegisterReader.read(
                        InputFile.of(
                                "list.csv",
                                "Kraftwerksliste\n\neinheitmastrnummer,postleitzahl,bundesland,nettonennleistung_mw,spannungsebene\n"
                                        + NUMBER
                                        + ",6749,SachsenAnhalt,2.5,\"Mittelspannung; Umspannebene Höchstspannung/Hochspannung\"\n"))
                .entries()
                .get(0);
        assertThat(List.of(entry.postcode(), entry.state(), entry.netMw(), entry.voltage()))
                .containsExactly("06749", FederalState.ST, new BigDecimal("2.5"), VoltageLevel.HIGH);
    }

    @ParameterizedTest
    @CsvSource({
        "Kraftwerksliste_2025-05-14.csv, 1847, SEE915851127786, 21.51, GAS_OTHER, NW",
        "Kraftwerksliste_2026-06-26.csv, 2052, SEE900600559253, 24, RUN_OF_RIVER, BW",
        "MaStR_Stromerzeuger_from_20MW.csv, 355, SEE907389779292, 840, OTHER_DISPATCHABLE, SN"
    })
    void thePublishersFiles(
            String name, int count, String number, BigDecimal mw, Technology technology, FederalState state) {
        Path file = Path.of(System.getProperty("stromvkg.shared", "absent"), "data/registers", name);
        assumeTrue(Files.exists(file), "the shared folder is absent");
        List<RegisterEntry> entries = RegisterReader.read(InputFile.of(file)).entries();
        assertThat(entries)
                .hasSize(count)
                .filteredOn(entry -> entry.mastrNumber().equals(number))
                .singleElement()
                .satisfies(entry -> {
                    assertThat(entry.netMw()).isEqualByComparingTo(mw);
                    assertThat(entry.classes()).containsExactly(technology);
                    assertThat(entry.state()).isEqualTo(state);
                });
    }

    @ParameterizedTest
    @ValueSource(strings = {"41373559241", "41373559241.0", "41.373.559.241", "41,373,559,241"})
    void aMarketLocationThatWasSavedAsANumberIsRead(String cell) {
        String table = "plant;technology;installed_mw;grid_mw;control_zone;market_location_id\nP;solar;2;2;tennet;"
                + cell + "\n";
        assertThat(PlantListReader.read(InputFile.of("plants.csv", table))
                        .get(0)
                        .details()
                        .marketLocationId())
                .isEqualTo("41373559241");
    }

    @Test
    void aTableWithoutAPlantIsRefused() {
        assertThatThrownBy(() -> PlantListReader.read(
                        InputFile.of("plants.csv", "plant;technology;installed_mw;grid_mw;control_zone\n")))
                .hasMessageContaining("no plant");
    }

    @Test
    void unitsAreReadInKilowattsAndEachFaultIsPlaced() {
        String table = """
Unit;Technology;Installed kW;Storage kWh;Market location;Metering location;Control zone;Grid operator
a;Battery;4,6;9,8;41373559241;de00000000000 00000000000000000001;TenneT;Netz
""";
        assertThat(SmallUnitReader.read(InputFile.of("units.csv", table)))
                .containsExactly(new SmallUnit(
                        "a",
                        Technology.BATTERY,
                        new BigDecimal("0.0046"),
                        new BigDecimal("0.0098"),
                        "41373559241",
                        "DE0000000000000000000000000000001",
                        null,
                        ControlZone.TENNET,
                        "Netz"));
        assertThatThrownBy(() -> SmallUnitReader.read(InputFile.of(
                        "units.csv", table.replace("41373559241", "41373559242").replace("4,6", "0"))))
                .hasMessageContaining("line 2, column 3")
                .hasMessageContaining("line 2, column 5");
    }
}
