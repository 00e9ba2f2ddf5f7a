package stromvkg.rules.settlement;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import stromvkg.rules.availability.ForceMajeure;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.rulebook.RulebookPart;

/** § 81(2) and (3): the clawback of one plant, in the part of a month in which it has duties. */
record PlantMonth(Obligation.Member member, Span span, PriceSpreads spreads, Clawback.PlantTerms terms) {

    BigDecimal euros() {
        return eurosOf(due());
    }

    Derivation derivation(RulebookPart part) {
        Map<LocalDate, List<QuarterHour>> byDay = due().mapToObj(QuarterHour::new)
                .collect(Collectors.groupingBy(QuarterHour::day, TreeMap::new, Collectors.toList()));
        Derivation result = Derivation.of("plant-clawback", euros(), "EUR")
                .about(member.plant().id())
                .under(part.section("clawback"))
                .by(
                        "reduced capacity × 0.25 h × (price − base price − grid fee), in each quarter-hour in which that is positive")
                .from(Derivation.of("reduced-capacity", member.reducedMw()));
        if (terms.gridFeeVersion() != null) {
            result = result.from(Derivation.of("grid-fee-version", terms.gridFeeVersion(), null));
        }
        if (due().anyMatch(index -> bound(index).compareTo(BigDecimal.ONE) < 0)) {
            result = result.decidedBy(SettlementReading.FORCE_MAJEURE_RELIEF);
        }
        return result.from(byDay.entrySet().stream()
                .map(day -> day(spreads.day(day.getKey()), day.getValue()))
                .toList());
    }

    private Derivation day(PriceSpreads.Day day, List<QuarterHour> quarterHours) {
        Derivation result = Derivation.of(
                        "day-clawback", eurosOf(quarterHours.stream().mapToInt(QuarterHour::index)), "EUR")
                .about(day.published().day())
                .from(day.published().base().derivation());
        if (day.version() != null) {
            result = result.from(Derivation.of("price-version", day.version(), null));
        }
        return result.from(quarterHours.stream()
                .map(quarterHour -> quarterHour(day, quarterHour))
                .toList());
    }

    private Derivation quarterHour(PriceSpreads.Day day, QuarterHour quarterHour) {
        int index = quarterHour.index();
        BigDecimal bound = bound(index);
        String formula = member.reducedMw() + " × 0.25 × ("
                + plain(day.published().prices().billionths(index)) + " − "
                + Decimals.plain(day.published().base().eurPerMwh()) + " − " + plain(fee(index)) + ")"
                + (bound.compareTo(BigDecimal.ONE) < 0 ? " × " + Decimals.plain(bound) : "");
        return Derivation.of("quarter-hour-clawback", eurosOf(IntStream.of(index)), "EUR")
                .about(quarterHour.local())
                .by(formula);
    }

    private IntStream due() {
        return terms.gridFees().isEmpty()
                ? spreads.positiveIndices(span)
                : spreads.indices(span).filter(index -> excess(index) > 0);
    }

    private BigDecimal eurosOf(IntStream indices) {
        BigDecimal excess = indices.mapToObj(
                        index -> Series.fromBillionths(excess(index)).multiply(bound(index)))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        return excess.multiply(member.reducedMw().mw()).multiply(QuarterHour.HOURS);
    }

    private long excess(int index) {
        return spreads.billionths(index) - fee(index);
    }

    private long fee(int index) {
        long fee = terms.gridFees().billionths(index);
        return fee == Series.MISSING ? 0 : fee;
    }

    /** The share of the plant that force majeure leaves bound. */
    private BigDecimal bound(int index) {
        return terms.forceMajeure().isEmpty()
                ? BigDecimal.ONE
                : BigDecimal.ONE.subtract(ForceMajeure.shareAt(terms.forceMajeure(), new QuarterHour(index)));
    }

    private static String plain(long billionths) {
        return Decimals.plain(Series.fromBillionths(billionths));
    }
}
