package stromvkg.rules.settlement;

import java.math.BigDecimal;
import stromvkg.rules.availability.Commitment;
import stromvkg.rules.availability.ProvedCapacity;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.rulebook.Figure;
import stromvkg.rules.rulebook.RulebookPart;

/** § 80: the penalty for a function test that proves less than was awarded. */
public final class FunctionPenalty {
    private final Market market;
    private final Figure multiple;
    private final Figure stopLoss;
    private final Remuneration remuneration;

    FunctionPenalty(Market market, RulebookPart part) {
        this.market = market;
        multiple = part.figure("function-penalty-multiple");
        stopLoss = part.figure("stop-loss-multiple");
        remuneration = new Remuneration(part);
    }

    /** § 80(3): what shortfall payments and penalty together cannot exceed in a year. */
    public Money stopLoss(Obligation obligation) {
        return Money.rounded(stopLoss.times(obligation.annualRemuneration().euros()));
    }

    /** § 80(1): whether the obligation has to prove its capacity for the year. */
    public boolean isOwed(Commitment commitment, DeliveryYear year) {
        return market.readingsOf(year).owesFunctionPenaltyOnEnding()
                ? commitment.hasRightsIn(year)
                : commitment.hasRightsOn(year.lastDay());
    }

    /** § 80(2), cut as § 80(3) demands. */
    public Explained of(Commitment commitment, ProvedCapacity proof, Money shortfallPayments) {
        Obligation obligation = commitment.obligation();
        DeliveryYear year = proof.year();
        if (!isOwed(commitment, year)) {
            return new Explained(
                    Money.ZERO,
                    () -> Derivation.of("function-penalty", Money.ZERO)
                            .under(multiple.section())
                            .decidedBy(
                                    commitment.hasRightsIn(year)
                                            ? SettlementReading.PENALTY_WAIVED_ON_ENDING
                                            : SettlementReading.NO_PENALTY_WITHOUT_RIGHTS));
        }
        ReducedMw awarded = obligation.reducedMw();
        BigDecimal unproved =
                Decimals.atLeastZero(awarded.minus(proof.provedRmw()).mw());
        Money uncut = Money.rounded(Decimals.divide(
                multiple.times(obligation.annualRemuneration().euros()).multiply(unproved), awarded.mw()));
        Money amount = uncut.min(stopLoss(obligation).minus(shortfallPayments)).max(Money.ZERO);
        return new Explained(amount, () -> {
            Derivation result = Derivation.of("function-penalty", amount)
                    .under(stopLoss.section())
                    .by("min(uncut penalty, stop-loss − shortfall payments), at least 0")
                    .from(
                            Derivation.of("uncut-function-penalty", uncut)
                                    .under(multiple.section())
                                    .by("multiple × annual remuneration × (1 − proved capacity / reduced capacity)")
                                    .from(multiple.derivation(), remuneration.annual(obligation), proof.derivation()),
                            Derivation.of("stop-loss", stopLoss(obligation))
                                    .under(stopLoss.section())
                                    .by("multiple × annual remuneration")
                                    .from(stopLoss.derivation()),
                            Derivation.of("shortfall-payments", shortfallPayments));
            return commitment.hasEndedBy(year.lastDay())
                    ? result.decidedBy(SettlementReading.PENALTY_OWED_ON_ENDING)
                    : result;
        });
    }
}
