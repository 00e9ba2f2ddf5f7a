package stromvkg.formats.register;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stromvkg.formats.table.Fields;
import stromvkg.formats.table.Records;
import stromvkg.formats.table.Table;
import stromvkg.formats.text.Faults;
import stromvkg.formats.text.InputFile;
import stromvkg.formats.text.Text;
import stromvkg.rules.market.Plant;
import stromvkg.rules.prequalification.Identifier;
import stromvkg.rules.prequalification.RegisterEntry;

/** The register as a table: its web export, in kW, and both layouts of the Kraftwerksliste, in MW. */
final class RegisterTable {
    private static final int HEADER_WITHIN = 100;
    private static final int GERMAN_POSTCODE = 5;
    private static final String STORAGE_KWH = "Nutzbare Speicherkapazität in kWh";

    private record Layout(String format, String number, String capacity, int placesToMw) {}

    private static final List<Layout> LAYOUTS = List.of(
            new Layout("MaStR web export", "MaStR-Nr. der Einheit", "Nettonennleistung der Einheit", 3),
            new Layout(
                    "Kraftwerksliste",
                    "MaStR-Nr. der Stromerzeugungseinheit",
                    "Nettonennleistung (elektrische Wirkleistung) in MW",
                    0),
            new Layout("Kraftwerksliste", "EinheitMastrNummer", "Nettonennleistung_MW", 0));

    private RegisterTable() {}

    /** Returns the name of the format. */
    static String read(InputFile file, Entries entries) {
        List<Table> sheets = Table.sheets(file);
        Set<String> headings = sheets.stream()
                .flatMap(sheet -> sheet.rows().stream().limit(HEADER_WITHIN))
                .flatMap(row -> row.cells().stream())
                .map(Text::key)
                .collect(Collectors.toSet());
        Layout layout = LAYOUTS.stream()
                .filter(known -> headings.contains(Text.key(known.number())))
                .findFirst()
                .orElseThrow(() -> Faults.refusal(
                        "unknown-format",
                        file.name(),
                        "No column holds the units' MaStR numbers.",
                        "Use an export of the Marktstammdatenregister or the Kraftwerksliste, with its header."));
        Faults faults = new Faults();
        List<Optional<RegisterEntry>> rows = Records.read(sheets, List.of(layout.number(), layout.capacity()))
                .map(faults, row -> entry(layout, row));
        faults.refuseIfAny();
        rows.forEach(row -> row.ifPresentOrElse(entries::add, () -> entries.skip("no unit's MaStR number")));
        return layout.format();
    }

    private static Optional<RegisterEntry> entry(Layout layout, Fields row) {
        String number = Identifier.compact(row.raw(layout.number()));
        // Sums of small plants and plants closed before the register began have none.
        if (!Identifier.MASTR_UNIT.accepts(number)) {
            return Optional.empty();
        }
        String state = cell(row, "Bundesland", "Bundesland der Einheit");
        String country = RegisterWords.country(row.has("Land") ? row.raw("Land") : state);
        String source = cell(row, "Energieträger", "Energietraeger");
        String technology = Stream.of(
                        "Technologie der Stromerzeugung",
                        "Technologie_Stromerzeugung",
                        "Speichertechnologie",
                        "Wind an Land oder auf See")
                .map(row::raw)
                .collect(Collectors.joining(" "));
        String street = cell(row, "Straße", "Straße der Einheit", "Strasse") + " "
                + cell(row, "Hausnummer", "Hausnummer der Einheit");
        Optional<String> commissioned =
                column(row, "Inbetriebnahmedatum der Einheit", "Datum der erstmaligen Inbetriebnahme der Einheit");
        return Optional.of(new RegisterEntry(
                number,
                RegisterWords.orNull(cell(
                        row, "Anzeige-Name der Einheit", "Anzeige-Name der Stromerzeugungseinheit", "Anzeigename")),
                Identifier.normalised(cell(row, "MaStR-Nr. des Anlagenbetreibers")),
                RegisterWords.orNull(cell(row, "Name des Anlagenbetreibers (nur Org.)", "Anlagenbetreiber")),
                RegisterWords.orNull(street),
                postcode(cell(row, "Postleitzahl", "PLZ der Einheit"), country),
                RegisterWords.orNull(cell(row, "Ort", "Ort der Einheit")),
                RegisterWords.state(state),
                country,
                RegisterWords.classes(source, technology),
                RegisterWords.gaseous(source),
                row.has(layout.capacity())
                        ? row.notNegative(layout.capacity()).movePointLeft(layout.placesToMw())
                        : null,
                row.has(STORAGE_KWH) ? row.notNegative(STORAGE_KWH).movePointLeft(3) : null,
                RegisterWords.orNull(cell(row, "Name des Anschluss-Netzbetreibers", "Anschlussnetzbetreiber")),
                RegisterWords.voltage(cell(row, "Spannungsebene")),
                commissioned.map(column -> OldDates.read(row, column)).orElse(null),
                RegisterWords.closed(
                        cell(row, "Betriebs-Status", "Kraftwerksstatus der Einheit", "Kraftwerksstatus"))));
    }

    /** A spreadsheet drops the leading zero of the eastern postcodes. */
    private static @Nullable String postcode(String text, @Nullable String country) {
        return Plant.GERMANY.equals(country) && text.length() == GERMAN_POSTCODE - 1
                ? "0" + text
                : RegisterWords.orNull(text);
    }

    private static String cell(Fields row, String... headings) {
        return column(row, headings).map(row::raw).orElse("");
    }

    private static Optional<String> column(Fields row, String... headings) {
        return Arrays.stream(headings).filter(row::has).findFirst();
    }
}
