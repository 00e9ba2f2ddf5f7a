package stromvkg.rules.settlement;

import java.math.BigDecimal;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.common.Money;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.rulebook.RulebookPart;

/** § 74: the capacity remuneration of one delivery year. */
public final class Remuneration {
    private final RulebookPart part;

    Remuneration(RulebookPart part) {
        this.part = part;
    }

    /** § 74(1): bid value times reduced capacity, before any cut. */
    public Derivation annual(Obligation obligation) {
        return Derivation.of("annual-remuneration", obligation.annualRemuneration())
                .under(part.section("annual-remuneration"))
                .by("bid value × reduced capacity")
                .from(
                        Derivation.of("bid-value", obligation.bidValue(), "EUR/rMW/a"),
                        Derivation.of("reduced-capacity", obligation.reducedMw()));
    }

    /** § 74(2): cut by the days without rights. In a pool, each plant's days weigh by its reduced capacity. */
    public Explained of(Rights rights, DeliveryYear year) {
        Obligation obligation = rights.obligation();
        if (rights.forfeited()) {
            return new Explained(
                    Money.ZERO,
                    () -> Derivation.of("remuneration", Money.ZERO)
                            .under(part.section("repayment"))
                            .decidedBy(SettlementReading.REMUNERATION_FORFEITED)
                            .from(annual(obligation)));
        }
        BigDecimal served = obligation.members().stream()
                .map(member -> member.reducedMw().mw().multiply(BigDecimal.valueOf(days(member, rights, year))))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        BigDecimal whole = obligation.reducedMw().mw().multiply(BigDecimal.valueOf(year.days()));
        Money amount = Money.rounded(
                Decimals.divide(obligation.annualRemuneration().euros().multiply(served), whole));
        return new Explained(amount, () -> derive(amount, obligation, rights, year));
    }

    private Derivation derive(Money amount, Obligation obligation, Rights rights, DeliveryYear year) {
        Derivation result = Derivation.of("remuneration", amount)
                .under(part.section("remuneration"))
                .by("annual remuneration × days with rights / days of the year")
                .from(annual(obligation), Derivation.of("days-of-the-year", year.days(), "d"))
                .from(obligation.members().stream()
                        .map(member -> Derivation.of("days-with-rights", days(member, rights, year), "d")
                                .about(member.plant().id())
                                .from(Derivation.of("reduced-capacity", member.reducedMw())))
                        .toList());
        boolean wholeYear = rights.commitment().hasRightsOn(year.firstDay())
                && rights.commitment().hasRightsOn(year.lastDay());
        return wholeYear ? result : result.decidedBy(SettlementReading.REMUNERATION_BY_DAYS);
    }

    private static int days(Obligation.Member member, Rights rights, DeliveryYear year) {
        return year.months().stream()
                .mapToInt(month -> rights.days(member.plant().id(), month))
                .sum();
    }
}
