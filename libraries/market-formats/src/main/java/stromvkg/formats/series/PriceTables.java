package stromvkg.formats.series;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import stromvkg.formats.series.SeriesOptions.Side;
import stromvkg.formats.table.Table;
import stromvkg.formats.text.Faults;
import stromvkg.rules.common.Refusal;

/** Day-ahead prices in a table: SMARD's, ENTSO-E's web export, energy-charts' CSV, or two plain columns. */
final class PriceTables {
    private static final Pattern ENTSOE_HEADER =
            Pattern.compile("(?i)MTU\\b.*|.*sequence ?\\d.*|BZN\\|.*|resolution ?code|map ?code");
    private static final Pattern SEQUENCE_ONE = Pattern.compile("(?i)sequen(ce|z) ?1");

    private PriceTables() {}

    static DayAheadPrices read(List<Table> sheets, SeriesOptions options, Notes notes) {
        DayAheadPrices prices = new DayAheadPrices(notes);
        for (Layout layout : Layout.withTimes(sheets, notes)) {
            boolean entsoe = layout.headings().stream()
                    .anyMatch(heading -> ENTSOE_HEADER.matcher(heading.text()).matches());
            notes.format((layout.isSmard() ? "SMARD" : entsoe ? "ENTSO-E export" : "price table") + " ("
                    + layout.table().format() + ")");
            PriceEvidence evidence = PriceEvidence.ofDayAhead(layout, notes);
            Heading column = column(layout, options, notes);
            if (!evidence.confirm(column)) {
                BiddingZones.assumeGermany(notes);
            }
            if (entsoe
                    && !evidence.namesSequenceOne()
                    && !SEQUENCE_ONE.matcher(column.text()).find()) {
                prices.mayBeExaa();
            }
            Unit unit = unit(layout, column, entsoe, options, notes);
            TimeAxis axis = new TimeAxis(layout, evidence.rows(), options, Side.START, notes);
            prices.covers(axis.span());
            axis.read(
                    column, prices::target, (price, span) -> DayAheadPrices.toCents(unit.convert(price, span.size())));
        }
        prices.spreadOverHours();
        return prices;
    }

    private static Heading column(Layout layout, SeriesOptions options, Notes notes) {
        List<Heading> all = layout.values().stream()
                .filter(heading -> !PriceEvidence.isSequence(heading))
                .toList();
        if (all.isEmpty()) {
            throw ErrorReplies.noValues(notes.file());
        }
        List<Heading> chosen = preferring(
                options.choose(all, Heading::text, notes),
                heading -> heading.unit() == null || heading.unit().isPrice());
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
        candidates = preferring(candidates, heading -> BiddingZones.namesDayAhead(heading.text()));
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
        all.stream()
                .filter(other -> !other.equals(column))
                .forEach(other -> notes.skip(other.label(), "not the coupled DE-LU auction's price"));
        return column;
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

    static List<Heading> preferring(List<Heading> candidates, Predicate<Heading> test) {
        List<Heading> preferred = candidates.stream().filter(test).toList();
        return preferred.isEmpty() ? candidates : preferred;
    }
}
