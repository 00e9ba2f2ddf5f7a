package stromvkg.rules.settlement;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.common.Money;
import stromvkg.rules.rulebook.Figure;
import stromvkg.rules.rulebook.RulebookPart;

/** §§ 55(2), 79, 80(4) and 82(2): simple interest on what is paid late or has to be repaid. */
public final class Interest {
    /** An amount that was open from one day up to and including another. */
    public record Debt(Money amount, LocalDate from, LocalDate to) {}

    private final RulebookPart part;

    Interest(RulebookPart part) {
        this.part = part;
    }

    /** § 82(2): the base rate of each half-year, plus the margin. */
    public Explained late(List<Debt> debts, RateTable baseRates) {
        Figure margin = part.figure("interest-margin");
        return accrue("late-interest", margin.section(), debts, baseRates, margin.decimal());
    }

    /** § 55(2): the lending rate of each month. */
    public Explained onRepayment(List<Debt> debts, RateTable lendingRates) {
        return accrue("repayment-interest", part.section("repayment"), debts, lendingRates, BigDecimal.ZERO);
    }

    private static Explained accrue(String name, String section, List<Debt> debts, RateTable rates, BigDecimal margin) {
        BigDecimal total = BigDecimal.ZERO;
        List<Derivation> periods = new ArrayList<>();
        for (Debt debt : debts) {
            LocalDate first = debt.from();
            while (!first.isAfter(debt.to())) {
                LocalDate last = Collections.min(List.of(debt.to(), rates.kind().lastDayOfPeriod(first)));
                long days = last.toEpochDay() - first.toEpochDay() + 1;
                BigDecimal rate = rates.percentOn(first);
                BigDecimal euros = Decimals.divide(
                        debt.amount()
                                .euros()
                                .multiply(rate.add(margin).movePointLeft(2))
                                .multiply(BigDecimal.valueOf(days)),
                        BigDecimal.valueOf(first.lengthOfYear()));
                total = total.add(euros);
                periods.add(Derivation.of("period-interest", Decimals.round(euros, 6), "EUR")
                        .about(first + "/" + last)
                        .by("open amount × (rate + margin) × days / days of the year")
                        .from(
                                Derivation.of("open-amount", debt.amount()),
                                Derivation.of(rates.kind().code(), rate, "%"),
                                Derivation.of("interest-margin", margin, "%"),
                                Derivation.of("days", days, "d"),
                                Derivation.of("days-of-the-year", first.lengthOfYear(), "d")));
                first = last.plusDays(1);
            }
        }
        Money amount = Money.rounded(total);
        return new Explained(
                amount,
                () -> Derivation.of(name, amount)
                        .under(section)
                        .by("sum of the periods, rounded to the cent")
                        .decidedBy(SettlementReading.INTEREST_ACTUAL_DAYS)
                        .from(periods));
    }
}
