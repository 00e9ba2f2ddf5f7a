package stromvkg.formats.series;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import stromvkg.formats.table.Table;
import stromvkg.formats.text.BadValue;
import stromvkg.formats.text.InputFile;
import stromvkg.formats.text.Text;
import stromvkg.formats.xml.SafeXml;
import stromvkg.formats.xml.XmlElement;

/**
 * Reads the daily quotes of Anlage 7: a table of a day and a price, or the files of energy-charts, Trading Hub Europe and
 * EEX. They are used as given.
 */
public final class QuoteReader {
    /** The code of the warning that the gas quotes are not those of the German market area. */
    public static final String OTHER_HUB = "other-hub";

    private static final int MAX_XML_COLUMNS = 50;
    private static final int LONGEST_PAUSE_DAYS = 7;

    private QuoteReader() {}

    /** In €/MWh, by gas day. */
    public static ImportedQuotes gas(InputFile file) {
        return gas(file, SeriesOptions.NONE);
    }

    /** The column option may name a column, or a hub in the rows. */
    public static ImportedQuotes gas(InputFile file, SeriesOptions options) {
        return read(file, Fuel.GAS, options);
    }

    /** In €/t, by trading day. */
    public static ImportedQuotes co2(InputFile file) {
        return co2(file, SeriesOptions.NONE);
    }

    public static ImportedQuotes co2(InputFile file, SeriesOptions options) {
        return read(file, Fuel.CO2, options);
    }

    private static ImportedQuotes read(InputFile file, Fuel fuel, SeriesOptions options) {
        List<InputFile> members = file.unpacked();
        Notes notes = new Notes(members.get(0));
        NavigableMap<LocalDate, BigDecimal> quotes = new TreeMap<>();
        for (Layout layout : Layout.of(members.size() > 1 ? Table.sheetsOfAll(file) : sheets(members.get(0)), notes)) {
            notes.format(fuel.name() + " quotes (" + layout.table().format() + ")");
            new QuoteTable(layout, fuel, options, notes).addTo(quotes);
        }
        notes.faults.refuseIfAny();
        if (quotes.isEmpty()) {
            throw ErrorReplies.noValues(file.name());
        }
        notes.read(quotes.size() + " quotes in " + fuel.unit() + ", " + quotes.firstKey() + " to " + quotes.lastKey());
        List<String> pauses = quotes.headMap(quotes.lastKey()).keySet().stream()
                .filter(day -> day.plusDays(LONGEST_PAUSE_DAYS).isBefore(quotes.higherKey(day)))
                .map(day -> day + " and " + quotes.higherKey(day))
                .toList();
        if (!pauses.isEmpty()) {
            notes.gaps("No quote between " + Notes.some(pauses) + ".");
        }
        fuel.range()
                .doubts(quotes, quotes)
                .forEach(doubt -> notes.warn(doubt.code(), file.name(), doubt.message(), doubt.remedy()));
        return new ImportedQuotes(Collections.unmodifiableNavigableMap(quotes), notes.report());
    }

    static void put(Map<LocalDate, BigDecimal> quotes, LocalDate day, BigDecimal quote) {
        BigDecimal earlier = quotes.putIfAbsent(day, quote);
        if (earlier != null && earlier.compareTo(quote) != 0) {
            throw new BadValue(
                    "two-values",
                    "There are two quotes for " + day + ": " + earlier + " and " + quote + ".",
                    "Keep one quote a day.");
        }
    }

    private static List<Table> sheets(InputFile file) {
        if (file.isWorkbook()) {
            return Table.sheets(file);
        }
        Text text = Text.of(file);
        ErrorReplies.refuseWebPage(file.name(), text);
        return List.of(
                text.opening().startsWith("<")
                        ? records(file.name(), SafeXml.read(file.name(), text))
                        : Table.of(file.name(), text));
    }

    /** Trading Hub Europe's XML export, which has an element for each day and in it one for each column. */
    private static Table records(String name, XmlElement root) {
        List<String> columns = root.children().stream()
                .flatMap(day -> day.children().stream())
                .map(XmlElement::name)
                .distinct()
                .limit(MAX_XML_COLUMNS)
                .toList();
        if (columns.isEmpty()) {
            throw ErrorReplies.noValues(name);
        }
        StringJoiner lines = new StringJoiner("\n").add(String.join(";", columns));
        for (XmlElement day : root.children()) {
            lines.add(columns.stream()
                    .map(column -> day.textAt(column).orElse("").replaceAll("[;\"\\s]+", " "))
                    .collect(Collectors.joining(";")));
        }
        Table table = Table.read(InputFile.of(name, lines.toString()));
        return new Table(name, "XML", table.separator(), table.rows());
    }
}
