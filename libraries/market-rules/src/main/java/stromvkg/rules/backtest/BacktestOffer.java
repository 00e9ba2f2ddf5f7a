package stromvkg.rules.backtest;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.Money;
import stromvkg.rules.market.Technology;

/**
 * The obligation to try out. What is left empty is as in a long-duration round (Anlage 4, § 12(2) and § 39(1)).
 *
 * @param bidValue per rMW and year
 * @param maxHours the maximum duration of an energy-limited plant
 * @param maximumValue the round's maximum bid value, on which the bid security depends
 */
public record BacktestOffer(
        Technology technology,
        BigDecimal nominalMw,
        Money bidValue,
        @Nullable Integer maxHours,
        @Nullable Integer termYears,
        @Nullable BigDecimal factor,
        @Nullable BigDecimal availability,
        @Nullable BigDecimal efficiency,
        @Nullable Money maximumValue) {

    /** An offer on the terms of a long-duration round. */
    public static BacktestOffer of(
            Technology technology, BigDecimal nominalMw, Money bidValue, @Nullable Integer maxHours) {
        return new BacktestOffer(technology, nominalMw, bidValue, maxHours, null, null, null, null, null);
    }
}
