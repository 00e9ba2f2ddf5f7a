package stromvkg.availability.series;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.QuarterHour;

/**
 * What an upload of prices or quotes does to the publications. For one that waits, only the preview of its review tells.
 *
 * @param replaced the first of the values that were replaced or removed
 * @param publishedDays how many days are out for the first time
 * @param gained the high-price quarter-hours of those days, and those that corrected days have gained
 * @param days the published days that have changed; of very many, first those whose high-price quarter-hours have
 * @param months the determined months that are recomputed
 */
public record PriceOutcome(
        String unit,
        int replacedCount,
        List<Replaced> replaced,
        @Nullable Integer publishedDays,
        @Nullable Integer gained,
        @Nullable Integer lost,
        List<Day> days,
        List<YearMonth> months) {

    /** The value of a quarter-hour, or the quote of a day. */
    public record Replaced(
            String start, BigDecimal oldPrice, @Nullable BigDecimal newPrice) {}

    /** A public price correction without its prices. */
    public record Day(
            String id,
            LocalDate day,
            String kind,
            BigDecimal oldActivationPrice,
            @Nullable BigDecimal newActivationPrice,
            @Nullable Integer oldHighPrice,
            @Nullable Integer newHighPrice,
            List<QuarterHour> gained,
            List<QuarterHour> lost) {}
}
