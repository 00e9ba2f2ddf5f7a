package stromvkg.formats.series;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stromvkg.formats.table.Row;
import stromvkg.formats.text.Faults;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;

/**
 * What a price table says beside its times and prices: the columns of text, and the lines around the table. They choose the
 * rows of the wanted market, and refuse the table where they show that it holds another.
 */
final class PriceEvidence {
    private static final Pattern SEQUENCE = Pattern.compile("(?i)sequen(ce|z)");
    private static final Pattern ZONE_HEADER = Pattern.compile(
            "(?iu)(?!.*(time|zeit|typ|tarif)).*(area|zone|bzn|map.?code|region|country|gebiet|\\bland\\b|domain).*");
    private static final Pattern WEEKDAY_HEADER = Pattern.compile("(?iu).*(tag|day|\\bwt\\b|status).*");
    private static final Pattern CURRENCY_HEADER = Pattern.compile("(?iu)currency.*|w(ä|ae)hrung");
    static final Pattern UNIT_HEADER = Pattern.compile("(?iu)(ma(ß|ss))?einheit|unit");
    private static final Pattern TIME_ZONE = Pattern.compile("(?i)europe/\\w+|CES?T|MES?Z|UTC.*");
    private static final Pattern PROVISIONAL =
            Pattern.compile("(?iu)vorl(ä|ae)ufig|provisional|preliminary|estimated|geschätzt");

    private final Layout layout;
    private final Notes notes;
    private final RowFilter filter;
    private final List<Heading> labels;
    private final Function<String, Optional<Finding>> otherMarket;

    private PriceEvidence(Layout layout, Notes notes, Function<String, Optional<Finding>> otherMarket) {
        this.layout = layout;
        this.notes = notes;
        this.otherMarket = otherMarket;
        filter = new RowFilter(layout, notes);
        labels = layout.headings().stream()
                .filter(heading -> isSequence(heading)
                        || (!layout.values().contains(heading)
                                && (layout.kind(heading) == CellKind.TEXT || layout.kind(heading) == CellKind.EMPTY)))
                .toList();
        for (Heading label : labels) {
            if (isZone(label) || CURRENCY_HEADER.matcher(label.text()).matches()) {
                filter.dropGroups(label, objectionIn(label));
            } else {
                filter.drop(label, objectionIn(label));
            }
        }
    }

    static PriceEvidence ofDayAhead(Layout layout, Notes notes) {
        return new PriceEvidence(layout, notes, BiddingZones::otherAuction);
    }

    static PriceEvidence ofIntraday(Layout layout, Notes notes) {
        return new PriceEvidence(layout, notes, PriceEvidence::notIntraday);
    }

    static Optional<Finding> notIntraday(String text) {
        return BiddingZones.namesDayAhead(text)
                        && !text.toLowerCase(Locale.ROOT).contains("intra")
                ? Optional.of(Finding.of("not-intraday", Faults.quote(text) + " is not an intraday index.")
                        .withRemedy("Give the index, or upload this file as day-ahead prices."))
                : Optional.empty();
    }

    static boolean isSequence(Heading heading) {
        return SEQUENCE.matcher(heading.text()).matches();
    }

    List<Row> rows() {
        return filter.rows();
    }

    /** Whether the rows say that they are of ENTSO-E's sequence 1. */
    boolean namesSequenceOne() {
        return labels.stream()
                .filter(PriceEvidence::isSequence)
                .flatMap(filter::cells)
                .anyMatch(cell -> cell.endsWith("1"));
    }

    /** Holds the rest of the table against the column that is to be read, and says whether anything names DE-LU. */
    boolean confirm(Heading column) {
        List<String> remarks = remarks();
        boolean german = BiddingZones.namesGermany(column.text())
                || remarks.stream().anyMatch(BiddingZones::namesGermany)
                || labels.stream()
                        .anyMatch(label -> filter.cells(label)
                                .anyMatch(cell ->
                                        BiddingZones.namesGermany(cell) || (isZone(label) && !isTimeZone(cell))));
        boolean dayAhead = BiddingZones.namesDayAhead(column.text());
        for (String remark : remarks) {
            otherMarket
                    .apply(remark)
                    // A title may list several markets, of which the column is one.
                    .filter(objection -> !objection.code().equals("not-day-ahead")
                            || !(dayAhead || BiddingZones.namesDayAhead(remark)))
                    .or(() -> german ? Optional.empty() : BiddingZones.otherZoneIn(remark))
                    .or(() -> column.unit() != null ? Optional.empty() : BiddingZones.otherCurrency(remark))
                    .ifPresent(objection -> {
                        throw Refusal.invalid(objection.at(notes.file() + ", at " + Faults.quote(remark)));
                    });
        }
        checkUnit(column);
        Stream.concat(remarks.stream(), labels.stream().flatMap(filter::cells))
                .filter(PROVISIONAL.asPredicate())
                .findFirst()
                .ifPresent(text -> notes.warn(
                        "provisional-prices",
                        notes.file(),
                        "The file calls prices " + Faults.quote(text) + ".",
                        "Replace them with the final ones."));
        labels.stream()
                .filter(label ->
                        !label.text().isEmpty() && filter.cells(label).findAny().isPresent())
                .forEach(label -> notes.skip(label.label(), "text that speaks against none of the prices read"));
        return german;
    }

    private void checkUnit(Heading column) {
        Unit own = column.unit();
        layout.commonUnit()
                .filter(other -> own != null && own.isPrice() && other.isPrice())
                .filter(other -> layout.values().stream().noneMatch(heading -> heading.unit() == other))
                .ifPresent(other -> {
                    throw Faults.refusal(
                            "wrong-unit",
                            layout.place(column),
                            "The " + column.label() + " has the unit " + own + ", but the file also says " + other
                                    + ".",
                            "Remove the unit that is wrong.");
                });
    }

    /** The lines that are neither header nor data, and the headers over nothing, where ENTSO-E names the zone. */
    private List<String> remarks() {
        List<Row> data = layout.rows();
        int last = data.get(data.size() - 1).line();
        Stream<String> others = layout.table().rows().stream()
                .filter(row -> row.line() > last || (row.isComment() && row.width() <= 1))
                .map(row -> String.join(" ", row.cells()));
        Stream<String> overNothing = labels.stream()
                .filter(label -> filter.cells(label).findAny().isEmpty())
                .map(Heading::text)
                .filter(text -> otherMarket
                        .apply(text)
                        .filter(found -> !found.code().equals("exaa-prices"))
                        .isEmpty());
        return Stream.of(layout.title(), others, overNothing)
                .flatMap(texts -> texts)
                .toList();
    }

    private Function<String, Optional<Finding>> objectionIn(Heading label) {
        if (isSequence(label)) {
            return cell -> otherMarket.apply("sequence " + cell);
        } else if (isZone(label)) {
            return cell -> isTimeZone(cell) ? Optional.empty() : BiddingZones.unlessGerman(cell);
        } else if (CURRENCY_HEADER.matcher(label.text()).matches()) {
            return cell -> cell.matches("(?i)(€|eur).*") ? Optional.empty() : Optional.of(BiddingZones.wrongUnit(cell));
        } else if (UNIT_HEADER.matcher(label.text()).matches()) {
            return BiddingZones::otherCurrency;
        }
        // FR is also Friday.
        Set<String> cells = filter.cells(label).limit(20).collect(Collectors.toSet());
        boolean codes = !WEEKDAY_HEADER.matcher(label.text()).matches()
                && cells.stream().noneMatch(cell -> cell.matches("(?i)mo|di|mi|do|sa|so|tu|we|th|su"));
        return cell -> otherMarket
                .apply(cell)
                .or(() -> codes || cell.length() > 2 ? BiddingZones.otherZoneIn(cell) : Optional.empty())
                .or(() -> BiddingZones.otherCurrency(cell));
    }

    private static boolean isZone(Heading label) {
        return ZONE_HEADER.matcher(label.text()).matches();
    }

    private static boolean isTimeZone(String cell) {
        return TIME_ZONE.matcher(cell).matches();
    }
}
