package stromvkg.rules.inertia;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.Money;
import stromvkg.rules.rulebook.Figure;

/**
 * Where an offer stands during a settlement period. A month is open until every unit has an accepted file or the file's
 * deadline has passed.
 *
 * @param soFar the availability in the months that are not open; absent while all are
 * @param secured the period's availability if no open quarter-hour is available
 * @param attainable the period's availability if every open quarter-hour is
 * @param expectedRemuneration if the open months turn out like the others
 */
public record RunningAvailability(
        int openQuarterHours,
        @Nullable BigDecimal soFar,
        BigDecimal secured,
        BigDecimal attainable,
        @Nullable Money expectedRemuneration,
        List<Threshold> thresholds) {

    /** How a threshold stands. */
    public enum Outlook implements Coded {
        /** Every month is still open. */
        UNKNOWN,
        REACHED,
        /** Not yet reached, and the availability so far is not below it. */
        ON_TRACK,
        /** Still attainable, though the availability so far is below it. */
        AT_RISK,
        MISSED
    }

    /**
     * The minimum availability of a product.
     *
     * @param neededQuarterHours how many more must be available
     * @param spareQuarterHours how many of the open ones may be unavailable; negative once it is missed
     */
    public record Threshold(
            InertiaProduct product, BigDecimal share, Outlook outlook, int neededQuarterHours, int spareQuarterHours) {}

    public static RunningAvailability of(InertiaOffer offer, PeriodAvailability counted, LocalDate today) {
        List<PeriodAvailability.MonthCount> closed = counted.months().stream()
                .filter(month -> month.isReported() || today.isAfter(InertiaRulebook.fileDueOn(month.month())))
                .toList();
        int past = closed.stream()
                .mapToInt(PeriodAvailability.MonthCount::quarterHours)
                .sum();
        int available = closed.stream()
                .mapToInt(PeriodAvailability.MonthCount::available)
                .sum();
        int all = counted.quarterHours();
        return new RunningAvailability(
                all - past,
                past == 0 ? null : PeriodAvailability.share(available, past),
                PeriodAvailability.share(available, all),
                PeriodAvailability.share(available + all - past, all),
                past == 0 ? null : InertiaRemuneration.of(offer, counted.period(), available, past),
                Stream.of(InertiaProduct.values())
                        .map(product -> threshold(product, available, past, all))
                        .toList());
    }

    /** Of the threshold below which this product earns nothing. */
    public Outlook outlook(InertiaProduct product) {
        return thresholds.stream()
                .filter(each -> each.product() == product)
                .findFirst()
                .orElseThrow()
                .outlook();
    }

    private static Threshold threshold(InertiaProduct product, int available, int past, int all) {
        Figure share = product.minimumAvailability();
        int needed = Math.max(0, InertiaRemuneration.quarterHoursFor(share, all) - available);
        int spare = all - past - needed;
        Outlook outlook;
        if (past == 0) {
            outlook = Outlook.UNKNOWN;
        } else if (needed == 0) {
            outlook = Outlook.REACHED;
        } else if (spare < 0) {
            outlook = Outlook.MISSED;
        } else {
            outlook =
                    available >= InertiaRemuneration.quarterHoursFor(share, past) ? Outlook.ON_TRACK : Outlook.AT_RISK;
        }
        return new Threshold(product, share.decimal(), outlook, needed, spare);
    }
}
