package stromvkg.rules.settlement;

import java.math.BigDecimal;
import stromvkg.rules.availability.MonthQuantities;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.rulebook.Figure;
import stromvkg.rules.rulebook.RulebookPart;

/** §§ 76 and 77: the payment for a month's shortfall, its cap, and the premium for a surplus. */
public final class Compensation {
    /** What the cap limits. */
    enum Formula implements Coded {
        CAPPED_AMOUNT("min(shortfall × clearing price, cap × reduced capacity)"),
        CAPPED_PRICE("shortfall × min(clearing price, cap)");

        private final String text;

        Formula(String text) {
            this.text = text;
        }
    }

    private final RulebookPart part;
    private final Figure multiple;
    private final Figure floor;
    private final BigDecimal multipleValue;
    private final Formula formula;

    Compensation(RulebookPart part) {
        this.part = part;
        multiple = part.figure("cap-multiple");
        multipleValue = multiple.decimal();
        floor = part.figure("high-price-floor");
        formula = part.figure("shortfall-payment").choice(Formula.class);
    }

    /** § 76(3): the maximum payment of a month, per rMW. */
    public Explained cap(Money bidValue, int highPriceInMonth, int highPriceInYear) {
        BigDecimal exact = Decimals.divide(
                multipleValue.multiply(bidValue.euros()).multiply(BigDecimal.valueOf(highPriceInMonth)),
                BigDecimal.valueOf(Math.max(highPriceInYear, floor.integer())));
        Money cap = new Money(Decimals.roundDown(exact, 2));
        return new Explained(
                cap,
                () -> Derivation.of("cap", cap, "EUR/rMW")
                        .under(multiple.section())
                        .by("multiple × bid value × the month's high-price quarter-hours / max(the year's, floor)")
                        .decidedBy(SettlementReading.CAP_PER_RMW)
                        .from(
                                multiple.derivation(),
                                Derivation.of("bid-value", bidValue, "EUR/rMW/a"),
                                Derivation.of("high-price-quarter-hours-of-month", highPriceInMonth, null),
                                Derivation.of("high-price-quarter-hours-of-year", highPriceInYear, null),
                                floor.derivation()));
    }

    /** § 76(2). */
    public Explained payment(MonthQuantities found, ReducedMw capacity, Explained cap, Explained price) {
        BigDecimal shortfall = found.payableShortfallRmw();
        Money amount = switch (formula) {
            case CAPPED_AMOUNT ->
                price.amount().times(shortfall).min(cap.amount().times(capacity.mw()));
            case CAPPED_PRICE -> price.amount().min(cap.amount()).times(shortfall);
        };
        return new Explained(amount, () -> {
            Derivation result = Derivation.of("shortfall-payment", amount)
                    .about(found.month())
                    .under(part.section("shortfall-payment"))
                    .by(formula.text)
                    .from(
                            shortfall(found),
                            price.derivation(),
                            cap.derivation(),
                            Derivation.of("reduced-capacity", capacity));
            return found.status() == MonthQuantities.Status.NOT_COMPLETED
                    ? result.decidedBy(SettlementReading.INCOMPLETE_PAYS_NOTHING)
                    : result;
        });
    }

    /** § 77(2). */
    public Explained premium(MonthQuantities found, Explained price) {
        Money amount = price.amount().times(found.surplusRmw());
        return new Explained(
                amount,
                () -> Derivation.of("premium", amount)
                        .about(found.month())
                        .under(part.section("premium"))
                        .by("surplus × clearing price")
                        .from(
                                Derivation.of("surplus", found.surplusRmw(), "rMW")
                                        .from(found.derivation()),
                                price.derivation()));
    }

    private Derivation shortfall(MonthQuantities found) {
        Derivation counted =
                Derivation.of("shortfall", found.countedShortfallRmw(), "rMW").from(found.derivation());
        if (found.excusedRmw().signum() == 0) {
            return counted;
        }
        return counted.under(part.section("force-majeure"))
                .by("shortfall found − excused shortfall")
                .decidedBy(SettlementReading.FORCE_MAJEURE_RELIEF)
                .from(Derivation.of("excused-shortfall", found.excusedRmw(), "rMW"));
    }
}
