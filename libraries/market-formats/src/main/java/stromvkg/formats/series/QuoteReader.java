package stromvkg.formats.series;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import stromvkg.formats.table.Notation;
import stromvkg.formats.table.Row;
import stromvkg.formats.table.Table;
import stromvkg.formats.text.BadValue;
import stromvkg.formats.text.Faults;
import stromvkg.formats.text.InputFile;
import stromvkg.formats.text.Numbers;
import stromvkg.formats.text.Stamp;
import stromvkg.formats.text.Text;
import stromvkg.rules.common.MarketTime;

/** Reads the daily quotes of Anlage 7: a table of a day and a price, or energy-charts' CSV. They are used as given. */
public final class QuoteReader {
    private static final Pattern GAS = Pattern.compile("(?i)gas|\\bTHE\\b|\\bTTF\\b");
    private static final Pattern CO2 = Pattern.compile("(?i)co[2₂]|\\bEUA\\b|emission");
    private static final int LONGEST_PAUSE_DAYS = 7;

    private QuoteReader() {}

    /** In €/MWh, by gas day. */
    public static ImportedQuotes gas(InputFile file) {
        return read(file, "gas", GAS, Unit.EUR_PER_MWH);
    }

    /** In €/t, by trading day. */
    public static ImportedQuotes co2(InputFile file) {
        return read(file, "CO2", CO2, Unit.EUR_PER_T);
    }

    private static ImportedQuotes read(InputFile file, String fuel, Pattern words, Unit unit) {
        if (!file.isZip()) {
            ErrorReplies.refuseWebPage(file.name(), Text.of(file));
        }
        Notes notes = new Notes(file.name());
        NavigableMap<LocalDate, BigDecimal> quotes = new TreeMap<>();
        for (Layout layout : Layout.of(Table.sheets(file), notes)) {
            notes.format(fuel + " quotes (" + layout.table().format() + ")");
            Heading date = layout.headings().stream()
                    .filter(heading -> layout.kind(heading).hasDate())
                    .findFirst()
                    .orElseThrow(() -> ErrorReplies.noTable(layout.table()));
            Heading price = priceColumn(layout, fuel, words, unit, notes);
            Notation notation = layout.notation(SeriesOptions.NONE);
            for (Row row : layout.rows()) {
                int column = date.column();
                try {
                    Stamp stamp = notation.stamp(row.cell(column), column);
                    LocalDate day =
                            stamp.offset() == null ? stamp.local().toLocalDate() : MarketTime.dayOf(stamp.instant());
                    column = price.column();
                    if (Numbers.isMissing(row.cell(column))) {
                        notes.skip("line " + row.line(), "no quote");
                    } else {
                        put(quotes, day, Objects.requireNonNull(price.unit()).convert(notation.number(row, column), 1));
                    }
                } catch (BadValue e) {
                    notes.faults.add(BadValue.finding(e, layout.table().place(row, column)));
                }
            }
            notation.assumptions().forEach(notes::assume);
        }
        notes.faults.refuseIfAny();
        if (quotes.isEmpty()) {
            throw ErrorReplies.noValues(file.name());
        }
        notes.read(quotes.size() + " quotes in " + unit + ", " + quotes.firstKey() + " to " + quotes.lastKey());
        List<String> pauses = quotes.headMap(quotes.lastKey()).keySet().stream()
                .filter(day -> day.plusDays(LONGEST_PAUSE_DAYS).isBefore(quotes.higherKey(day)))
                .map(day -> day + " and " + quotes.higherKey(day))
                .toList();
        if (!pauses.isEmpty()) {
            notes.gaps("No quote between " + Notes.some(pauses) + ".");
        }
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

    private static Heading priceColumn(Layout layout, String fuel, Pattern words, Unit unit, Notes notes) {
        boolean isGas = unit.isPrice();
        Pattern otherWords = isGas ? CO2 : GAS;
        boolean namesBothUnits = layout.table().rows().stream()
                .limit(5)
                .anyMatch(row -> row.cells().stream().anyMatch(cell -> cell.contains("EUR/MWh, EUR/tCO2")));
        List<Heading> candidates = new ArrayList<>();
        for (Heading column : layout.values()) {
            boolean named = words.matcher(column.name()).find();
            Unit stated = namesBothUnits && named
                    ? unit
                    : column.unit() != null
                            ? column.unit()
                            : layout.commonUnit().orElse(null);
            if (stated != null
                    && (isGas ? stated.isPrice() : stated == unit)
                    && (named
                            || !(namesBothUnits
                                    || otherWords.matcher(column.name()).find()))) {
                candidates.add(column.withUnit(stated));
            } else {
                notes.skip(column.label(), "not a " + fuel + " price in " + unit);
            }
        }
        if (candidates.size() > 1) {
            candidates.removeIf(column -> !words.matcher(column.name()).find());
        }
        if (candidates.size() != 1) {
            throw Faults.refusal(
                    "no-quote-column",
                    layout.values().isEmpty()
                            ? notes.file()
                            : layout.place(layout.values().get(0)),
                    "The file needs exactly one column of " + fuel + " prices with the unit " + unit + ". It has: "
                            + Notes.some(layout.headings().stream()
                                    .map(heading -> Faults.quote(heading.text()))
                                    .toList())
                            + ".",
                    "Check that gas and CO2 are not swapped, and call the columns "
                            + (isGas ? "gas_day and eur_per_mwh." : "trading_day and eur_per_t."));
        }
        return candidates.get(0);
    }
}
