package stromvkg.formats.register;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import stromvkg.formats.text.InputFile;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.FederalState;
import stromvkg.rules.market.Technology;
import stromvkg.rules.prequalification.Identifier;
import stromvkg.rules.prequalification.RegisterEntry;

/** Records that are valid under the published schemas of the register's full export are read. */
class PublishedSchemasTest {
    private static final Path REGISTERS = Path.of(System.getProperty("stromvkg.shared", "absent"), "data/registers");
    private static final String SCHEMAS = "MaStR_Gesamtdatenexport_xsd.zip";
    private static final String XS = XMLConstants.W3C_XML_SCHEMA_NS_URI;
    private static final String UNIT = Identifier.withMastrCheckDigit("SEE90000000001");

    @BeforeEach
    void needsTheSharedFolder() {
        assumeTrue(Files.exists(REGISTERS), "the shared folder is absent");
    }

    @ParameterizedTest
    @CsvSource({
        "EinheitenVerbrennung, 2410, Technologie, 542, GAS_OTHER",
        "EinheitenBiomasse, 2493, Technologie, 542, BIOMASS",
        "EinheitenStromSpeicher, 2496, Technologie, 524, BATTERY",
        "EinheitenStromSpeicher, 2496, Technologie, 1537, PUMPED_STORAGE",
        "EinheitenWind, 2497, WindAnLandOderAufSee, 889, WIND_OFFSHORE",
        "EinheitenWasser, 2498, ArtDerWasserkraftanlage, 890, RUN_OF_RIVER",
        "EinheitenSolar, 2495, Postleitzahl, 01067, SOLAR",
        "EinheitenGeothermieGrubengasDruckentspannung, 2403, Postleitzahl, 01067, GEOTHERMAL"
    })
    void aUnit(String schema, String source, String field, String value, Technology technology) throws Exception {
        RegisterEntry entry = read(
                schema,
                Map.of(
                        "EinheitMastrNummer",
                        UNIT,
                        "NameStromerzeugungseinheit",
                        "Block 1",
                        "Land",
                        "84",
                        "Bundesland",
                        "1403",
                        "Ort",
                        "Fürth",
                        "Nettonennleistung",
                        "12500.5",
                        "Inbetriebnahmedatum",
                        "2024-03-01",
                        "Energietraeger",
                        source,
                        field,
                        value));

        assertThat(List.of(
                        entry.name(),
                        entry.country(),
                        entry.state(),
                        entry.city(),
                        entry.netMw(),
                        entry.commissionedOn(),
                        entry.classes()))
                .containsExactly(
                        "Block 1",
                        "DE",
                        FederalState.BY,
                        "Fürth",
                        new BigDecimal("12.5005"),
                        LocalDate.of(2024, 3, 1),
                        List.of(technology));
    }

    @Test
    void aLoadAStorageCapacityAndACompany() throws Exception {
        assertThat(read(
                                "EinheitenStromVerbraucher",
                                Map.of("EinheitMastrNummer", Identifier.withMastrCheckDigit("SVE90000000001")))
                        .classes())
                .containsExactly(Technology.LOAD);
        assertThat(read(
                                "AnlagenStromSpeicher",
                                Map.of("VerknuepfteEinheitenMaStRNummern", UNIT, "NutzbareSpeicherkapazitaet", "25000"))
                        .storageMwh())
                .isEqualByComparingTo("25");
        assertThat(read(
                                "Marktakteure",
                                Map.of(
                                        "MastrNummer",
                                        Identifier.withMastrCheckDigit("ABR90000000001"),
                                        "Firmenname",
                                        "Beispiel GmbH"))
                        .name())
                .isEqualTo("Beispiel GmbH");
    }

    @ParameterizedTest
    @CsvSource({SCHEMAS + ", holds no unit", "districts.csv, No column holds the units' MaStR numbers"})
    void whatIsNoExportIsRefusedWithItsCause(String name, String cause) {
        assertThatThrownBy(() -> RegisterReader.read(InputFile.of(REGISTERS.resolve(name))))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(cause);
    }

    /** One record with these fields and all that the schema requires, validated against it and read as UTF-16. */
    private static RegisterEntry read(String name, Map<String, String> fields) throws Exception {
        byte[] schema;
        try (ZipFile zip = new ZipFile(REGISTERS.resolve(SCHEMAS).toFile())) {
            schema = zip.getInputStream(zip.getEntry("xsd/" + name + ".xsd")).readAllBytes();
        }
        NodeList found = DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(schema))
                .getElementsByTagNameNS(XS, "element");
        List<Element> elements = IntStream.range(0, found.getLength())
                .mapToObj(i -> (Element) found.item(i))
                .toList();
        assertThat(elements).extracting(element -> element.getAttribute("name")).containsAll(fields.keySet());
        String record = elements.stream()
                .skip(2)
                .filter(element -> fields.containsKey(element.getAttribute("name"))
                        || !element.getAttribute("minOccurs").equals("0"))
                .map(element -> tagged(element, fields.getOrDefault(element.getAttribute("name"), anyValue(element))))
                .collect(Collectors.joining());
        byte[] xml = ("<?xml version=\"1.0\" encoding=\"UTF-16\"?>"
                        + tagged(elements.get(0), tagged(elements.get(1), record)))
                .getBytes(StandardCharsets.UTF_16);
        SchemaFactory.newDefaultInstance()
                .newSchema(new StreamSource(new ByteArrayInputStream(schema)))
                .newValidator()
                .validate(new StreamSource(new ByteArrayInputStream(xml)));
        return RegisterReader.read(new InputFile(name + ".xml", xml)).entries().get(0);
    }

    private static String tagged(Element element, String content) {
        return "<%1$s>%2$s</%1$s>".formatted(element.getAttribute("name"), content);
    }

    private static String anyValue(Element element) {
        if (element.getElementsByTagNameNS(XS, "enumeration").item(0) instanceof Element first) {
            return first.getAttribute("value");
        }
        return switch (element.getAttribute("type")) {
            case "xs:dateTime" -> "2024-01-01T00:00:00";
            case "xs:date" -> "2024-01-01";
            default -> "1";
        };
    }
}
