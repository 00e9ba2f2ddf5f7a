package stromvkg.rules.backtest;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.market.Technology;
import stromvkg.rules.rulebook.Rulebook;

/**
 * One plant's year on past prices. Bid values are per rMW and year.
 *
 * @param maxShortfallPayments § 76(3): the sum of the months' caps times the reduced capacity
 * @param net remuneration less clawback: the year of a plant that delivers what it owes, without premiums
 * @param breakEvenBidValue the lowest at which {@code net} is not negative
 * @param worstCaseNet {@code net} less the maximum shortfall payments
 * @param stopLoss § 80(3): the limit of shortfall payments and function penalty together
 * @param metered present with meter data
 */
public record BacktestResult(
        Rulebook rulebook,
        DeliveryYear year,
        Technology technology,
        BigDecimal nominalMw,
        BigDecimal factor,
        ReducedMw reducedMw,
        Money bidValue,
        int termYears,
        int highPriceQuarterHours,
        Money remuneration,
        Money clawback,
        Money clawbackPerRmw,
        Money maxShortfallPayments,
        Money net,
        @Nullable Money breakEvenBidValue,
        Money worstCaseNet,
        Money stopLoss,
        Securities securities,
        @Nullable Metered metered,
        List<Period> periods,
        List<Finding> warnings,
        List<Derivation> derivations) {

    /** §§ 42 to 44. */
    public record Securities(Money bidSecurity, Money realisationSecurity, Money performanceSecurity) {}

    /**
     * The year as the plant really ran. The clearing price depends on all other providers, so shortfalls are priced at the
     * plant's own cap and surpluses at nothing.
     *
     * @param functionTestStart of the window that proves most
     * @param breakEvenBidValue absent where payments and penalty take all that a higher value brings
     */
    public record Metered(
            @Nullable QuarterHour functionTestStart,
            ReducedMw provedRmw,
            Money functionPenalty,
            Money shortfallPaymentsAtCap,
            Money net,
            @Nullable Money breakEvenBidValue) {}

    /**
     * A month. The last four need meter data, and the indicator also a high-price quarter-hour.
     *
     * @param cap per rMW
     */
    public record Period(
            YearMonth month,
            int highPriceQuarterHours,
            Money clawback,
            Money cap,
            Money maxShortfallPayment,
            @Nullable BigDecimal indicator,
            @Nullable BigDecimal shortfallRmw,
            @Nullable BigDecimal surplusRmw,
            @Nullable Money shortfallPaymentAtCap) {}
}
