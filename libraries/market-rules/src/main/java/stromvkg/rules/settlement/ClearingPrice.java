package stromvkg.rules.settlement;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.common.Money;
import stromvkg.rules.rulebook.RulebookPart;

/** § 78: the price of a month, at which surpluses are paid and shortfalls charged. */
public final class ClearingPrice {
    /** One bid's shortfall, with that bid's cap per rMW. */
    public record Shortfall(BigDecimal rmw, Money cap) {}

    private final RulebookPart part;

    ClearingPrice(RulebookPart part) {
        this.part = part;
    }

    /** The derivation holds sums only, since every provider gets to see it. */
    public Explained of(YearMonth month, List<Shortfall> shortfalls, BigDecimal surplusRmw) {
        NavigableMap<Money, BigDecimal> byCap = new TreeMap<>(Comparator.reverseOrder());
        shortfalls.stream()
                .filter(shortfall -> shortfall.rmw().signum() > 0)
                .forEach(shortfall -> byCap.merge(shortfall.cap(), shortfall.rmw(), BigDecimal::add));
        BigDecimal total = byCap.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add);
        List<Derivation> sums = List.of(
                Derivation.of("total-shortfall", total, "rMW"), Derivation.of("total-surplus", surplusRmw, "rMW"));
        if (surplusRmw.compareTo(total) >= 0) {
            return new Explained(
                    Money.ZERO,
                    () -> price(month, Money.ZERO, "clearing-price-zero")
                            .by("0, as the surplus covers the shortfall")
                            .from(sums));
        }
        Money lowest = null;
        BigDecimal covered = BigDecimal.ZERO;
        for (Map.Entry<Money, BigDecimal> level : byCap.entrySet()) {
            if (covered.add(level.getValue()).compareTo(surplusRmw) > 0) {
                break;
            }
            covered = covered.add(level.getValue());
            lowest = level.getKey();
        }
        Money price = lowest == null ? byCap.firstKey() : lowest;
        Derivation derivation = price(month, price, "clearing-price")
                .by("the lowest cap at or above which the shortfalls sum to no more than the surplus")
                .decidedBy(
                        lowest == null
                                ? SettlementReading.HIGHEST_CAP_AS_PRICE
                                : SettlementReading.PRICE_SET_BY_SHORTFALL)
                .from(sums)
                .from(Derivation.of(
                        "shortfall-at-or-above-price",
                        lowest == null ? byCap.firstEntry().getValue() : covered,
                        "rMW"));
        return new Explained(price, () -> derivation);
    }

    private Derivation price(YearMonth month, Money price, String rule) {
        return Derivation.of("clearing-price", price, "EUR/rMW").about(month).under(part.section(rule));
    }
}
