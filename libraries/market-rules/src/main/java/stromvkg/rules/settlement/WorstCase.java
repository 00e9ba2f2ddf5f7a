package stromvkg.rules.settlement;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import stromvkg.rules.availability.ProvedCapacity;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.readings.ChosenReadings;

/**
 * §§ 76(3) and 80(3): the most that a running year can still cost an obligation.
 *
 * <p>It assumes that each quarter-hour without a price yet is a high-price one, that nothing is delivered in any month
 * that is not determined, and that the function test proves nothing unless its result is in. The clawback has no cap,
 * so only its rate can be given.
 *
 * @param furtherShortfallPayments on top of those so far
 * @param clawbackPerHour what one hour with a price 100 €/MWh above the strike price adds
 * @param net the year's net in this case, before any further clawback
 */
public record WorstCase(
        Money furtherShortfallPayments,
        Money functionPenalty,
        Money stopLoss,
        Money clawbackPerHour,
        Money net,
        Derivation derivation) {

    private static final BigDecimal EXAMPLE_SPIKE_EUR_PER_MWH = BigDecimal.valueOf(100);

    /**
     * The worst case under the default readings.
     */
    public static WorstCase of(
            SettlementRules rules,
            YearSettlement soFar,
            BidSettlement settled,
            Map<YearMonth, Integer> possibleHighPrice) {
        return of(rules, soFar, settled, possibleHighPrice, ChosenReadings.DEFAULTS);
    }

    /**
     * The worst case after the months that are settled.
     *
     * @param possibleHighPrice for each other month, its high-price quarter-hours so far and all that have no price yet
     */
    public static WorstCase of(
            SettlementRules rules,
            YearSettlement soFar,
            BidSettlement settled,
            Map<YearMonth, Integer> possibleHighPrice,
            ChosenReadings readings) {
        Rights rights = Objects.requireNonNull(settled.facts().rights(), "only an obligation has something at stake");
        Obligation obligation = rights.obligation();
        int atRisk = possibleHighPrice.entrySet().stream()
                .filter(month -> isAssessed(rights, month.getKey(), readings))
                .mapToInt(Map.Entry::getValue)
                .sum();
        Explained cap = rules.compensation().cap(obligation.bidValue(), atRisk, soFar.highPriceQuarterHours() + atRisk);
        Money stopLoss = rules.functionPenalty().stopLoss(obligation);
        Money paid = settled.shortfallPayments().amount();
        Money further = cap.amount()
                .times(obligation.reducedMw().mw())
                .min(stopLoss.minus(paid))
                .max(Money.ZERO);
        ProvedCapacity proved = Objects.requireNonNullElseGet(
                settled.facts().proved(),
                () -> new ProvedCapacity(
                        obligation.bid(),
                        soFar.year(),
                        null,
                        ReducedMw.ZERO,
                        List.of(),
                        Derivation.of("proved-capacity", ReducedMw.ZERO)));
        Explained penalty = rules.functionPenalty().of(rights.commitment(), proved, paid.plus(further));
        Money before = settled.net().amount().plus(settled.functionPenalty().amount());
        Money net = before.minus(further).minus(penalty.amount());
        Derivation derivation = Derivation.of("worst-case-net", net)
                .by("net so far without a function penalty − further shortfall payments − function penalty")
                .from(
                        Derivation.of("net-so-far", before),
                        Derivation.of("further-shortfall-payments", further)
                                .under(rules.section("shortfall-payment"))
                                .by("min(cap × reduced capacity, stop-loss − shortfall payments so far)")
                                .from(cap.derivation()),
                        penalty.derivation());
        return new WorstCase(
                further,
                penalty.amount(),
                stopLoss,
                Money.rounded(obligation.reducedMw().mw().multiply(EXAMPLE_SPIKE_EUR_PER_MWH)),
                net,
                derivation);
    }

    private static boolean isAssessed(Rights rights, YearMonth month, ChosenReadings readings) {
        return rights.commitment().canBeAssessedIn(month, readings)
                && rights.commitment().plants().stream().anyMatch(plant -> rights.days(plant, month) > 0);
    }
}
