package stromvkg.formats.register;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import stromvkg.formats.text.Archives;
import stromvkg.formats.text.Faults;
import stromvkg.formats.text.InputFile;
import stromvkg.formats.text.Text;
import stromvkg.formats.xml.SafeXml;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.Technology;
import stromvkg.rules.prequalification.Identifier;
import stromvkg.rules.prequalification.RegisterEntry;

/** The register's full export (Gesamtdatenexport): flat XML records, in kW, with catalogue numbers for words. */
final class FullExport {
    static final String FORMAT = "MaStR full export";

    /** The millions of smaller units can only join a small-plant pool, whose units are not compared. */
    private static final BigDecimal SMALLEST = new BigDecimal("0.1");

    private static final int MAX_UNPACKED_FILES = 100;
    private static final int FIRST_STATE = 1400;
    private static final int MAX_FIELD = 2000;
    private static final Pattern WANTED = Pattern.compile(
            "(?i)(.*/)?(Einheiten(?!Gas|Genehmigung|Aenderung|typen)\\w+|AnlagenStromSpeicher\\w*|Marktakteure(_\\d+)?)\\.xml");
    private static final Map<String, String> COUNTRIES =
            Map.of("84", "DE", "66", "BE", "90", "DK", "169", "LU", "198", "NL", "206", "AT", "231", "CH");
    private static final Map<String, String> CATALOGUE = Map.ofEntries(
            Map.entry("2403", "Geothermie"),
            Map.entry("2404", "Solarthermie"),
            Map.entry("2405", "Klärschlamm"),
            Map.entry("2406", "Grubengas"),
            Map.entry("2407", "Steinkohle"),
            Map.entry("2408", "Braunkohle"),
            Map.entry("2409", "Mineralölprodukte"),
            Map.entry("2410", "Erdgas"),
            Map.entry("2411", "andere Gase"),
            Map.entry("2412", "Abfall"),
            Map.entry("2413", "Wärme"),
            Map.entry("2493", "Biomasse"),
            Map.entry("2494", "Kernenergie"),
            Map.entry("2495", "Solar"),
            Map.entry("2496", "Speicher"),
            Map.entry("2497", "Wind"),
            Map.entry("2498", "Wasser"),
            Map.entry("3030", "Wasserstoff"),
            Map.entry("524", "Batterie"),
            Map.entry("1537", "Pumpspeicher"),
            Map.entry("542", "Verbrennungsmotor"),
            Map.entry("835", "Gasturbine ohne Abhitzekessel"),
            Map.entry("888", "an Land"),
            Map.entry("889", "auf See"),
            Map.entry("890", "Laufwasser"),
            Map.entry("891", "Speicherwasser"));

    private final String place;
    private final Map<String, String> fields;

    private FullExport(String place, Map<String, String> fields) {
        this.place = place;
        this.fields = fields;
    }

    /** The full export is larger than other archives may be, and is read file by file. */
    static boolean isArchive(InputFile file) {
        return file.isZip()
                && file.isArchive()
                && Archives.names(file).stream().anyMatch(name -> name.matches("(?is).*\\.(xml|xsd)"));
    }

    static void readArchive(InputFile file, Entries entries) {
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(file.bytes()))) {
            long budget = (long) InputFile.MAX_BYTES * 4;
            int files = 0;
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                InputFile part =
                        new InputFile(file.name() + ": " + entry.getName(), zip.readNBytes(InputFile.MAX_BYTES + 1));
                budget -= part.bytes().length;
                if (budget < 0 || ++files > MAX_UNPACKED_FILES) {
                    throw Faults.tooLarge(
                            file.name(), "The archive holds more than " + MAX_UNPACKED_FILES + " files or 512 MB.");
                }
                if (WANTED.matcher(entry.getName()).matches()) {
                    read(part.name(), new StringReader(Text.of(part).content().stripLeading()), entries);
                } else if (!entry.isDirectory()) {
                    entries.skip("files of other content");
                }
            }
        } catch (IOException | IllegalArgumentException e) {
            throw broken(file);
        }
    }

    static void read(String name, Reader in, Entries entries) {
        try {
            XMLStreamReader xml = SafeXml.stream(name, in);
            Map<String, String> fields = new HashMap<>();
            StringBuilder text = new StringBuilder();
            int depth = 0;
            while (xml.hasNext()) {
                switch (xml.next()) {
                    case XMLStreamConstants.START_ELEMENT -> {
                        depth++;
                        text.setLength(0);
                    }
                    case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA ->
                        text.append(text.length() < MAX_FIELD ? xml.getText() : "");
                    case XMLStreamConstants.END_ELEMENT -> {
                        if (--depth == 2) {
                            fields.put(
                                    xml.getLocalName(),
                                    Text.clean(text.substring(0, Math.min(text.length(), MAX_FIELD))));
                        } else if (depth == 1) {
                            new FullExport(name + ", line " + xml.getLocation().getLineNumber(), fields).addTo(entries);
                            fields.clear();
                        }
                    }
                    default -> {}
                }
            }
        } catch (XMLStreamException e) {
            throw SafeXml.malformed(name, e);
        }
    }

    private void addTo(Entries entries) {
        BigDecimal storage = thousands("NutzbareSpeicherkapazitaet");
        String storageUnit = field("VerknuepfteEinheitenMaStRNummern");
        BigDecimal netMw = thousands("Nettonennleistung");
        if (Identifier.MASTR_ACTOR.accepts(field("MastrNummer"))
                && !field("Firmenname").isEmpty()) {
            entries.add(entry(field("MastrNummer"), field("Firmenname"), null));
        } else if (Stream.of(netMw, storage).anyMatch(size -> size != null && size.compareTo(SMALLEST) < 0)) {
            entries.skip("below 100 kW or 100 kWh");
        } else if (Identifier.MASTR_UNIT.accepts(field("EinheitMastrNummer"))) {
            entries.add(entry(
                    field("EinheitMastrNummer"),
                    field("NameStromerzeugungseinheit") + field("NameStromverbrauchseinheit"),
                    netMw));
        } else if (storage != null && Identifier.MASTR_UNIT.accepts(storageUnit)) {
            entries.addStorage(storageUnit, storage);
        } else {
            entries.skip("neither one electricity unit nor a company");
        }
    }

    private RegisterEntry entry(String number, String name, @Nullable BigDecimal netMw) {
        String source = word("Energietraeger");
        String technology =
                word("Technologie") + " " + word("WindAnLandOderAufSee") + " " + word("ArtDerWasserkraftanlage");
        int state = field("Bundesland").matches("\\d{4}") ? Integer.parseInt(field("Bundesland")) - FIRST_STATE : -1;
        return new RegisterEntry(
                number,
                RegisterWords.orNull(name),
                Identifier.normalised(field("AnlagenbetreiberMastrNummer")),
                null,
                RegisterWords.orNull(field("Strasse") + " " + field("Hausnummer")),
                RegisterWords.orNull(field("Postleitzahl")),
                RegisterWords.orNull(field("Ort")),
                RegisterWords.state(state),
                COUNTRIES.get(field("Land")),
                number.startsWith("SVE") ? List.of(Technology.LOAD) : RegisterWords.classes(source, technology),
                RegisterWords.gaseous(source),
                netMw,
                null,
                null,
                null,
                date("Inbetriebnahmedatum"),
                !field("DatumEndgueltigeStilllegung").isEmpty());
    }

    private @Nullable BigDecimal thousands(String name) {
        if (field(name).isEmpty()) {
            return null;
        }
        if (!field(name).matches("\\d{1,12}(\\.\\d{1,12})?")) {
            throw bad(name, "a number");
        }
        return new BigDecimal(field(name)).movePointLeft(3);
    }

    private @Nullable LocalDate date(String name) {
        try {
            return field(name).isEmpty() ? null : LocalDate.parse(field(name).replaceFirst("T.*", ""));
        } catch (DateTimeParseException e) {
            throw bad(name, "a date");
        }
    }

    private String word(String name) {
        return CATALOGUE.getOrDefault(field(name), "");
    }

    private String field(String name) {
        return fields.getOrDefault(name, "");
    }

    private Refusal bad(String name, String expected) {
        return Faults.refusal(
                "bad-value",
                place,
                name + " is " + Faults.quote(field(name)) + ", which is not " + expected + ".",
                "Use the file as the register gives it.");
    }

    private static Refusal broken(InputFile file) {
        return Faults.refusal(
                "broken-archive", file.name(), "The ZIP archive is broken or cut off.", "Download it again.");
    }
}
