package stromvkg.rules.prices;

import java.time.LocalDate;
import java.util.List;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;

/**
 * § 66(2) and (4): a day's day-ahead prices in €/MWh, and which of its quarter-hours are high-price ones.
 *
 * @param exempt the quarter-hours above the activation price that § 66(3) takes out of {@code highPrice}
 * @param withoutRest the quarter-hours that Anlage 6 Nr. 3.3 does not count as rest time
 */
public record PriceDay(
        BasePrice base,
        Series prices,
        List<QuarterHour> highPrice,
        List<QuarterHour> exempt,
        List<QuarterHour> withoutRest) {

    /** The day of the base price; refused if one of its quarter-hours has no price. */
    public static PriceDay of(BasePrice base, Series dayAhead) {
        Span day = Span.ofDay(base.day());
        Refusal.ifAny(missingPrices(dayAhead, day));
        long activation = Series.toBillionths(base.activationPrice());
        List<QuarterHour> highPrice = day.stream()
                .filter(quarterHour -> dayAhead.billionths(quarterHour.index()) > activation)
                .toList();
        return new PriceDay(base, dayAhead.slice(day), highPrice, List.of(), List.of());
    }

    /** One finding for each run of quarter-hours without a price. */
    public static List<Finding> missingPrices(Series dayAhead, Span span) {
        return dayAhead.gaps(span).stream()
                .map(gap -> Finding.of(
                                "missing-price",
                                "There is no day-ahead price for the quarter-hour from "
                                        + gap.start().local() + " (" + gap.start() + ")"
                                        + (gap.size() == 1
                                                ? "."
                                                : " and the " + (gap.size() - 1) + " after it, up to "
                                                        + gap.end().local() + "."))
                        .withRemedy("Add prices that cover this time."))
                .toList();
    }

    public LocalDate day() {
        return base.day();
    }
}
