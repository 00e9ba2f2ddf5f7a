package stromvkg.formats.series;

import static stromvkg.formats.series.PriceTables.preferring;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stromvkg.formats.text.Faults;
import stromvkg.rules.common.Refusal;

/** Chooses, among a table's dates and prices, those that Anlage 7 means. */
final class QuoteColumns {
    private static final Pattern NO_QUOTE = Pattern.compile(
            "(?iu)[-+±−] ?\\d+ ?%|ausgleichsenergie|imbalance|system.?(buy|sell)|within.?day|weekend|wochenende|volum|menge|umsatz"
                    + "|revenue|interest|change|änderung|\\b(open|high|low|bid|ask|min|max|minimum|maximum|mean|median)\\b"
                    + "|eröffnung|höchst|tiefst|\\b(hoch|tief|geld|brief)\\b|EUAA|aviation");
    private static final Pattern PRICE = Pattern.compile("(?i)pr(ice|eis)|value|wert|kurs|close|last");
    private static final Pattern END = Pattern.compile("(?i)\\b(ende?|bis|to)\\b");

    private final Layout layout;
    private final Fuel fuel;
    private final Notes notes;

    QuoteColumns(Layout layout, Fuel fuel, Notes notes) {
        this.layout = layout;
        this.fuel = fuel;
        this.notes = notes;
    }

    Heading date() {
        List<Heading> all = layout.headings().stream()
                .filter(heading -> layout.kind(heading).hasDate())
                .toList();
        if (all.isEmpty()) {
            throw ErrorReplies.noTable(layout.table());
        }
        List<Heading> dates = preferring(all, heading -> !names(fuel.otherDay(), heading));
        dates = preferring(dates, heading -> names(fuel.day(), heading));
        dates = preferring(dates, heading -> !names(END, heading));
        dates = preferring(dates, heading -> layout.kind(heading) == CellKind.DATE);
        Heading date = dates.get(0);
        if (dates.stream().anyMatch(other -> differ(date, other))) {
            throw Faults.refusal(
                    "several-dates",
                    layout.place(date),
                    "Several columns could be the quote's day: " + listed(dates) + ".",
                    "Call the columns " + fuel.plainColumns() + ".");
        }
        if (all.size() > 1) {
            notes.assume("A quote's day is that in the " + date.label() + ".");
        }
        if (fuel.isGas() && names(fuel.otherDay(), date) && !names(fuel.day(), date)) {
            notes.warn(
                    "trading-days",
                    layout.place(date),
                    "The " + date.label()
                            + " holds trading days. They are taken for gas days, although gas is traded before its day of delivery.",
                    "Give the file by gas day.");
        }
        return date;
    }

    /**
     * The column of the quotes with its unit, or one for each future.
     *
     * @param common the unit of a column that names none
     */
    List<Heading> prices(SeriesOptions options, @Nullable Unit common) {
        List<Heading> priced = withUnits(common);
        if (priced.isEmpty()) {
            throw noColumn("Check that gas and CO2 are not swapped, and call the columns " + fuel.plainColumns() + ".");
        }
        List<Heading> chosen = options.choose(priced, Heading::text, notes);
        if (options.column() == null || chosen.size() > 1) {
            chosen = statutory(chosen);
        }
        if (chosen.size() != 1 && !areFutures(chosen)) {
            throw noColumn("The Act means " + fuel.statutory() + ". Choose its column with the option column.");
        }
        if (priced.size() > 1) {
            notes.assume("Of " + priced.size() + " columns of prices, " + listed(chosen)
                    + (chosen.size() > 1 ? " are" : " is") + " read. The Act means " + fuel.statutory() + ".");
        }
        for (Heading other : priced) {
            if (!chosen.contains(other)) {
                notes.skip(other.label(), "another price");
            }
        }
        return chosen;
    }

    private List<Heading> statutory(List<Heading> priced) {
        List<Heading> left =
                priced.stream().filter(column -> !names(NO_QUOTE, column)).toList();
        left = preferring(left, column -> !names(Fuel.OTHER_HUB, column));
        for (Pattern words : fuel.preferred()) {
            left = preferring(left, column -> names(words, column));
        }
        left = preferring(left, column -> fuel.words().matcher(column.name()).find());
        return areFutures(left)
                ? left
                : preferring(
                        left, column -> layout.headings().get(column.column()).unit() != null || names(PRICE, column));
    }

    private boolean areFutures(List<Heading> columns) {
        return !fuel.isGas()
                && columns.size() > 1
                && columns.stream()
                                .flatMap(column -> Contracts.namedBy(column.name()).stream())
                                .distinct()
                                .count()
                        == columns.size();
    }

    private List<Heading> withUnits(@Nullable Unit common) {
        boolean namesBothUnits = layout.table().rows().stream()
                .limit(5)
                .anyMatch(row -> row.cells().stream().anyMatch(cell -> cell.contains("EUR/MWh, EUR/tCO2")));
        List<Heading> priced = new ArrayList<>();
        for (Heading column : layout.values()) {
            boolean named = fuel.words().matcher(column.name()).find();
            Unit stated = namesBothUnits && named
                    ? fuel.unit()
                    : column.unit() != null || column.foreignUnit() != null ? column.unit() : common;
            if (stated != null
                    && fuel.hasUnit(stated)
                    && (named
                            || !(namesBothUnits
                                    || fuel.other()
                                            .words()
                                            .matcher(column.name())
                                            .find()))) {
                priced.add(column.withUnit(stated));
            } else {
                notes.skip(column.label(), "not a " + fuel.name() + " price in " + fuel.unit());
            }
        }
        return priced;
    }

    private boolean differ(Heading one, Heading other) {
        return layout.rows().stream().anyMatch(row -> !row.cell(one.column()).equals(row.cell(other.column())));
    }

    private Refusal noColumn(String remedy) {
        return Faults.refusal(
                "no-quote-column",
                layout.values().isEmpty()
                        ? notes.file()
                        : layout.place(layout.values().get(0)),
                "The file needs exactly one column of " + fuel.name() + " prices with the unit " + fuel.unit()
                        + ". It has: " + listed(layout.headings()) + ".",
                remedy);
    }

    private static boolean names(Pattern words, Heading heading) {
        return Stream.of(heading.name(), heading.name().replace('_', ' ')).anyMatch(words.asPredicate());
    }

    private static String listed(List<Heading> headings) {
        return Notes.some(
                headings.stream().map(heading -> Faults.quote(heading.text())).toList());
    }
}
