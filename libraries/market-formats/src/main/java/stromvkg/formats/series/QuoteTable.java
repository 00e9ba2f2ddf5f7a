package stromvkg.formats.series;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import stromvkg.formats.table.Notation;
import stromvkg.formats.table.Row;
import stromvkg.formats.text.BadValue;
import stromvkg.formats.text.DecimalMark;
import stromvkg.formats.text.Faults;
import stromvkg.formats.text.Numbers;
import stromvkg.formats.text.Stamp;
import stromvkg.formats.text.Text;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.MarketTime;

/** One table of quotes. An exchange's has a row for each hub, contract or auction, of which one a day counts. */
final class QuoteTable {
    private static final Pattern OTHER_PRODUCT = Pattern.compile(
            "(?iu)EUAA|\\bEAA\\d|aviation|\\bUKA\\b|within.?day|\\b(month|quarter|season)\\b|cancel|unsuccessful|storniert|abgesagt");
    private static final Pattern HUB = Pattern.compile("(?iu)hub|market.?area|marktgebiet");
    private static final Pattern CONTRACT =
            Pattern.compile("(?iu)[ck]ontra[ck]t|deliver|liefer|expir|maturit|fällig|produ[ck]t");
    private static final Pattern AUCTION_VOLUME = Pattern.compile("(?i)au[ck]tions?.?volum");

    private final Layout layout;
    private final Fuel fuel;
    private final Notes notes;
    private final RowFilter filter;
    private final List<Heading> labels;
    private final Heading date;
    private final List<Heading> prices;
    private final Notation notation;

    QuoteTable(Layout layout, Fuel fuel, SeriesOptions options, Notes notes) {
        this.layout = layout;
        this.fuel = fuel;
        this.notes = notes;
        filter = new RowFilter(layout, notes);
        labels = layout.headings().stream()
                .filter(heading -> layout.kind(heading) == CellKind.TEXT
                        && !layout.values().contains(heading))
                .toList();
        QuoteColumns columns = new QuoteColumns(layout, fuel, notes);
        date = columns.date();
        boolean choseRows = keepChosenRows(options);
        if (!choseRows) {
            labels.forEach(this::keepWantedProduct);
        }
        prices = columns.prices(
                choseRows ? SeriesOptions.NONE : options, commonUnit().orElse(options.unit()));
        notation = new Notation(layout.table(), filter.rows(), decimalMark(options));
    }

    void addTo(Map<LocalDate, BigDecimal> quotes) {
        Map<Row, LocalDate> days = days();
        notes.faults.refuseIfAny();
        if (!fuel.isGas()) {
            keepDueContract(days);
            keepLargestAuction(days);
        }
        for (Row row : filter.rows()) {
            LocalDate day = Objects.requireNonNull(days.get(row));
            Optional<Heading> price = priceOn(day).filter(column -> !Numbers.isMissing(row.cell(column.column())));
            if (price.isEmpty()) {
                notes.skip("line " + row.line(), "no quote");
                continue;
            }
            int column = price.get().column();
            try {
                QuoteReader.put(
                        quotes,
                        day,
                        Objects.requireNonNull(price.get().unit()).convert(notation.number(row, column), 1));
            } catch (BadValue e) {
                notes.faults.add(BadValue.finding(e, layout.table().place(row, column)));
            }
        }
        if (!fuel.isGas()) {
            warnOfDaysWithoutContract(days, quotes);
        }
        notation.assumptions().forEach(notes::assume);
        warnOfOtherIndex();
    }

    /** The column option may also name a hub or a contract that stands in the rows. */
    private boolean keepChosenRows(SeriesOptions options) {
        String wanted = Text.key(Objects.requireNonNullElse(options.column(), ""));
        Predicate<String> chosen = cell -> !wanted.isEmpty() && Text.key(cell).equals(wanted);
        Optional<Heading> label = labels.stream()
                .filter(each -> filter.cells(each).anyMatch(chosen))
                .findFirst();
        label.ifPresent(each -> filter.dropGroups(each, cell -> unless(chosen.test(cell), cell)));
        return label.isPresent();
    }

    private void keepWantedProduct(Heading label) {
        filter.drop(label, cell -> unless(!OTHER_PRODUCT.matcher(cell).find() && !namesOtherFuel(cell), cell));
        if (!fuel.isGas()) {
            return;
        }
        boolean hubs = HUB.matcher(label.text()).find() || filter.cells(label).anyMatch(Fuel.OTHER_HUB.asPredicate());
        if (hubs && filter.cells(label).count() > 1) {
            filter.dropGroups(
                    label, cell -> unless(Fuel.GERMAN_HUB.matcher(cell).find(), cell));
        }
    }

    private boolean namesOtherFuel(String cell) {
        return fuel.other().words().matcher(cell).find()
                && !fuel.words().matcher(cell).find();
    }

    private void keepDueContract(Map<Row, LocalDate> days) {
        for (Heading column : layout.headings()) {
            if (CONTRACT.matcher(column.text()).find()
                    && !column.equals(date)
                    && prices.stream().noneMatch(price -> price.column() == column.column())
                    && filter.cells(column)
                            .anyMatch(cell -> Contracts.namedBy(cell).isPresent())) {
                filter.dropRows(
                        column,
                        row -> unless(
                                Contracts.namedBy(row.cell(column.column()))
                                        .equals(Optional.of(Contracts.dueOn(Objects.requireNonNull(days.get(row))))),
                                row.cell(column.column())));
                notes.assume("Of the futures, December's of the same year counts, and in December that of the next.");
            }
        }
    }

    private void warnOfDaysWithoutContract(Map<Row, LocalDate> days, Map<LocalDate, BigDecimal> quotes) {
        Set<LocalDate> left = new TreeSet<>(days.values());
        filter.rows().stream()
                .map(days::get)
                .filter(day -> day != null && priceOn(day).isPresent())
                .forEach(left::remove);
        left.removeAll(quotes.keySet());
        if (!left.isEmpty()) {
            warn(
                    "missing-contract",
                    "The file has only other contracts for "
                            + Notes.some(left.stream().map(LocalDate::toString).toList()) + ".");
        }
    }

    private void keepLargestAuction(Map<Row, LocalDate> days) {
        for (Heading column : layout.values()) {
            if (AUCTION_VOLUME.matcher(column.text()).find()) {
                Map<LocalDate, Row> largest = new HashMap<>();
                filter.rows()
                        .forEach(row -> largest.merge(
                                Objects.requireNonNull(days.get(row)),
                                row,
                                (one, other) ->
                                        volume(one, column).compareTo(volume(other, column)) < 0 ? other : one));
                if (largest.size() < filter.rows().size()) {
                    notes.assume("Of two auctions on a day, the larger counts.");
                    filter.dropRows(column, row -> unless(row.equals(largest.get(days.get(row))), row.lead()));
                }
            }
        }
    }

    /** Whole tonnes, so every mark in it groups thousands. */
    private static BigDecimal volume(Row row, Heading column) {
        return new BigDecimal("0"
                + row.cell(column.column()).replaceFirst("[.,]\\d{1,2}$", "").replaceAll("\\D", ""));
    }

    private Optional<Heading> priceOn(LocalDate day) {
        return prices.stream()
                .filter(column -> prices.size() == 1
                        || Contracts.namedBy(column.name()).equals(Optional.of(Contracts.dueOn(day))))
                .findFirst();
    }

    private Map<Row, LocalDate> days() {
        Map<Row, LocalDate> days = new HashMap<>();
        for (Row row : filter.rows()) {
            try {
                Stamp stamp = notation.stamp(CellKind.ends(row.cell(date.column()))[0], date.column());
                days.put(row, stamp.offset() == null ? stamp.local().toLocalDate() : MarketTime.dayOf(stamp.instant()));
            } catch (BadValue e) {
                notes.faults.add(BadValue.finding(e, layout.table().place(row, date.column())));
            }
        }
        return days;
    }

    /** Other hubs' rows may have other units, so only the remaining rows tell. */
    private Optional<Unit> commonUnit() {
        List<String> stated = labels.stream()
                .filter(label -> PriceEvidence.UNIT_HEADER.matcher(label.text()).matches())
                .flatMap(filter::cells)
                .toList();
        if (stated.isEmpty()) {
            return layout.commonUnit();
        }
        List<Optional<Unit>> units = stated.stream().map(Unit::find).distinct().toList();
        if (units.size() > 1 || units.get(0).filter(fuel::hasUnit).isEmpty()) {
            throw notes.refusal(
                    "wrong-unit",
                    "The quotes have the unit "
                            + Notes.some(stated.stream().map(Faults::quote).toList()) + ".",
                    "Give " + fuel.name() + " quotes in " + fuel.unit()
                            + ", and check that gas and CO2 are not swapped.");
        }
        return units.get(0);
    }

    /** No quote reaches a thousand, so the mark in 31.574 is the decimal one. */
    private DecimalMark decimalMark(SeriesOptions options) {
        boolean comma = prices.stream().flatMap(filter::cells).anyMatch(cell -> cell.contains(","));
        return Objects.requireNonNullElse(options.decimalMark(), comma ? DecimalMark.COMMA : DecimalMark.POINT);
    }

    private void warnOfOtherIndex() {
        List<String> own = prices.stream().map(Heading::name).toList();
        List<String> all = Stream.of(own.stream(), labels.stream().flatMap(filter::cells), layout.title())
                .flatMap(texts -> texts)
                .toList();
        Optional<String> hub = all.stream()
                .filter(Fuel.GERMAN_HUB.asPredicate().or(Fuel.OTHER_HUB.asPredicate()))
                .findFirst()
                .filter(text -> fuel.isGas() && !Fuel.GERMAN_HUB.matcher(text).find())
                .or(() -> labels.stream()
                        .filter(label ->
                                fuel.isGas() && HUB.matcher(label.text()).find())
                        .flatMap(filter::cells)
                        .filter(Fuel.GERMAN_HUB.asPredicate().negate())
                        .findFirst());
        hub.ifPresentOrElse(
                text -> warn(QuoteReader.OTHER_HUB, Faults.quote(text) + " is another hub's price."),
                () -> own.stream()
                        .filter(fuel.standIn().asPredicate())
                        .filter(name -> !name.contains("EGSI"))
                        .findFirst()
                        .ifPresent(name -> warn("stand-in-quote", Faults.quote(name) + " is only a stand-in.")));
    }

    private void warn(String code, String message) {
        notes.warn(code, notes.file(), message + " The Act means " + fuel.statutory() + ".", null);
    }

    private Optional<Finding> unless(boolean wanted, String cell) {
        return wanted
                ? Optional.empty()
                : Optional.of(Finding.of(
                                "no-quote-column",
                                "No row holds the " + fuel.name() + " quote; this one is for " + Faults.quote(cell)
                                        + ".")
                        .withRemedy("The Act means " + fuel.statutory() + ". Check that gas and CO2 are not swapped."));
    }
}
