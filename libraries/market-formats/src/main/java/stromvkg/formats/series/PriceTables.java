package stromvkg.formats.series;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import stromvkg.formats.series.SeriesOptions.Side;
import stromvkg.formats.table.Row;
import stromvkg.formats.table.Table;
import stromvkg.formats.text.Faults;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;

/** Day-ahead prices in a table: SMARD's, ENTSO-E's web export, energy-charts' CSV, or two plain columns. */
final class PriceTables {
    private static final Pattern ZONE_HEADER =
            Pattern.compile("(?i)area|area ?(name|code)|map ?code|(bidding )?zone|gebotszone|bzn|region");
    private static final Pattern ZONE_IN_TITLE =
            Pattern.compile("(?i)BZN\\||^\\W*(region|area|gebotszone|bidding zone)\\b|exaa");
    private static final Pattern SEQUENCE_ONE = Pattern.compile("(?i)sequen(ce|z) ?1");

    private PriceTables() {}

    static DayAheadPrices read(List<Table> sheets, SeriesOptions options, Notes notes) {
        DayAheadPrices prices = new DayAheadPrices(notes);
        for (Layout layout : Layout.withTimes(sheets, notes)) {
            boolean entsoe = layout.headings().stream()
                    .anyMatch(heading -> heading.text().matches("(?i)MTU\\b.*|.*sequence ?\\d.*"));
            notes.format((layout.isSmard() ? "SMARD" : entsoe ? "ENTSO-E export" : "price table") + " ("
                    + layout.table().format() + ")");
            List<Row> rows = rowsOfTheAuction(layout, notes);
            Heading column = column(layout, options, notes);
            Unit unit = unit(layout, column, entsoe, options, notes);
            TimeAxis axis = new TimeAxis(layout, rows, options, Side.START, notes);
            prices.covers(axis.span());
            axis.read(
                    column, prices::target, (price, span) -> DayAheadPrices.toCents(unit.convert(price, span.size())));
        }
        prices.spreadOverHours();
        return prices;
    }

    /** ENTSO-E's export names the zone and the auction in each row. */
    private static List<Row> rowsOfTheAuction(Layout layout, Notes notes) {
        List<Row> rows = layout.rows();
        for (Heading heading : layout.headings()) {
            boolean zone = ZONE_HEADER.matcher(heading.text()).matches();
            if (zone || heading.text().matches("(?i)sequen(ce|z)")) {
                Map<String, Optional<Finding>> objections = new HashMap<>();
                Function<Row, Optional<Finding>> objection = row -> objections.computeIfAbsent(
                        row.cell(heading.column()), cell -> BiddingZones.objection(zone ? cell : "sequence " + cell));
                List<Row> kept = rows.stream()
                        .filter(row -> objection.apply(row).isEmpty())
                        .toList();
                if (kept.isEmpty()) {
                    throw Refusal.invalid(objection
                            .apply(rows.get(0))
                            .orElseThrow()
                            .at(layout.table().place(rows.get(0), heading.column())));
                }
                if (kept.size() < rows.size()) {
                    notes.skip(
                            (rows.size() - kept.size()) + " rows",
                            zone ? "another bidding zone" : "sequence 2, EXAA's auction");
                }
                rows = kept;
            }
        }
        return rows;
    }

    private static Heading column(Layout layout, SeriesOptions options, Notes notes) {
        List<Heading> all = layout.values().stream()
                .filter(heading -> !heading.text().matches("(?i)sequen(ce|z)"))
                .toList();
        if (all.isEmpty()) {
            throw ErrorReplies.noValues(notes.file());
        }
        List<Heading> chosen = options.choose(all, Heading::text, notes);
        List<Heading> candidates = chosen.stream()
                .filter(heading -> BiddingZones.objection(heading.text()).isEmpty())
                .toList();
        if (candidates.isEmpty()) {
            throw Refusal.invalid(
                    BiddingZones.objection(chosen.get(0).text()).orElseThrow().at(layout.place(chosen.get(0))));
        }
        candidates = preferring(
                candidates, heading -> heading.unit() != null && heading.unit().isPrice());
        candidates = preferring(candidates, heading -> BiddingZones.namesGermany(heading.text()));
        candidates = preferring(
                candidates, heading -> SEQUENCE_ONE.matcher(heading.text()).find());
        candidates = preferring(candidates, heading -> heading.text().matches("(?i).*day.?ahead.*"));
        Heading column = candidates.get(0);
        if (candidates.size() > 1) {
            throw Faults.refusal(
                    "several-series",
                    layout.place(column),
                    "Several columns could be the day-ahead price: "
                            + Notes.some(candidates.stream()
                                    .map(heading -> Faults.quote(heading.text()))
                                    .toList()) + ".",
                    "Call the right one DE-LU [EUR/MWh], or choose it with the option column (--column).");
        }
        if (!BiddingZones.namesGermany(column.text())) {
            checkZoneElsewhere(layout, notes);
        }
        all.stream()
                .filter(other -> !other.equals(column))
                .forEach(other -> notes.skip(other.label(), "not the coupled DE-LU auction's price"));
        return column;
    }

    private static void checkZoneElsewhere(Layout layout, Notes notes) {
        Stream<String> emptyColumns = layout.headings().stream()
                .filter(heading -> layout.kind(heading) == CellKind.EMPTY)
                .map(Heading::text);
        List<String> mentions = Stream.concat(layout.title(), emptyColumns)
                .filter(text -> ZONE_IN_TITLE.matcher(text).find())
                .toList();
        if (mentions.stream().anyMatch(BiddingZones::namesGermany)
                || layout.rows().get(0).cells().stream().anyMatch(BiddingZones::namesGermany)) {
            return;
        }
        for (String text : mentions) {
            BiddingZones.objection(text).ifPresent(objection -> {
                throw Refusal.invalid(objection.at(notes.file()));
            });
        }
        notes.assume("The prices are those of DE-LU; the file names no bidding zone.");
    }

    private static Unit unit(Layout layout, Heading column, boolean entsoe, SeriesOptions options, Notes notes) {
        Unit unit = column.unit();
        if (unit == null && column.foreignUnit() == null) {
            unit = layout.commonUnit().orElse(options.unit());
            if (unit == null && entsoe) {
                notes.assume("Prices are in EUR/MWh, as in every ENTSO-E export for DE-LU.");
                return Unit.EUR_PER_MWH;
            }
            if (unit == null) {
                throw Faults.refusal(
                        "no-unit",
                        layout.place(column),
                        "The " + column.label() + " names no unit.",
                        "Add [EUR/MWh] or [ct/kWh] to its header, or give the option unit (--unit).");
            }
        }
        if (unit == null || !unit.isPrice()) {
            throw Faults.refusal(
                    "wrong-unit",
                    layout.place(column),
                    "The " + column.label() + " has the unit " + (unit == null ? column.foreignUnit() : unit) + ".",
                    "Give prices in EUR/MWh.");
        }
        return unit;
    }

    private static List<Heading> preferring(List<Heading> candidates, Predicate<Heading> test) {
        List<Heading> preferred = candidates.stream().filter(test).toList();
        return preferred.isEmpty() ? candidates : preferred;
    }
}
