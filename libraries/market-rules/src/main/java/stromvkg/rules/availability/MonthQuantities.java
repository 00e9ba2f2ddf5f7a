package stromvkg.rules.availability;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.calendar.MarketCalendar;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.common.Finding;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.Market;
import stromvkg.rules.rulebook.Rulebook;

/**
 * § 68: a bid's availability in one month. Quantities are in rMW to 6 places.
 *
 * @param indicator to 6 places; present only if the status is {@code assessed}
 * @param shortfallRmw the whole shortfall, with the part that force majeure caused
 * @param excusedRmw the part of the shortfall that force majeure caused (§ 76(4), § 78(5))
 * @param missingValues the high-price quarter-hours without a meter value, summed over the plants
 */
public record MonthQuantities(
        BidId bid,
        YearMonth month,
        Status status,
        @Nullable BigDecimal indicator,
        BigDecimal shortfallRmw,
        BigDecimal excusedRmw,
        BigDecimal surplusRmw,
        int missingValues,
        List<Finding> warnings,
        Derivation derivation) {

    public static final int PLACES = 6;

    /** Whether the month has an indicator, and if not, why. */
    public enum Status implements Coded {
        ASSESSED,
        NO_HIGH_PRICES,
        /** § 78(4): the shortfall enters the clearing price, but is not paid for. */
        NOT_COMPLETED,
        /** § 67: every plant of the bid has an outage. */
        OUTAGE,
        /** The award has ended, or an indicative bid does not name the month or has proved nothing for it. */
        NOT_TAKING_PART
    }

    /** The day of publication under the default readings. */
    public static LocalDate publishedOn(Rulebook rulebook, YearMonth month) {
        return publishedOn(Market.statutory(rulebook), month);
    }

    /** § 68(3): the day on which a month is determined, and its sums are published. */
    public static LocalDate publishedOn(Market market, YearMonth month) {
        return MarketCalendar.of(market)
                .workingDaysAfter(
                        month.atEndOfMonth(),
                        market.part("availability")
                                .figure("sums-published-after")
                                .integer());
    }

    /** Whether the two agree in all but their warnings and their derivations. */
    public boolean hasFiguresOf(MonthQuantities other) {
        return status == other.status
                && missingValues == other.missingValues
                && Objects.compare(indicator, other.indicator, Comparator.nullsFirst(Comparator.naturalOrder())) == 0
                && shortfallRmw.compareTo(other.shortfallRmw) == 0
                && excusedRmw.compareTo(other.excusedRmw) == 0
                && surplusRmw.compareTo(other.surplusRmw) == 0;
    }

    /** § 78(2) to (5): the shortfall that enters the clearing price. */
    public BigDecimal countedShortfallRmw() {
        return shortfallRmw.subtract(excusedRmw);
    }

    /** § 76: the shortfall that is paid for. */
    public BigDecimal payableShortfallRmw() {
        return status == Status.ASSESSED ? countedShortfallRmw() : BigDecimal.ZERO;
    }
}
