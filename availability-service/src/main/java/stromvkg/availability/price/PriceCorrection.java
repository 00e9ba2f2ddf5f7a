package stromvkg.availability.price;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;
import stromvkg.events.EventType;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.QuarterHour;

/**
 * § 66(4): something that was published for a day has changed.
 *
 * @param id the day and the number
 * @param number counts from 1 for each day
 * @param oldHighPrice the number of high-price quarter-hours; absent where the day's prices were not out
 * @param newHighPrice likewise; absent while the day has no prices
 * @param quarterHours those whose price has changed, or that have become or ceased to be high-price ones
 * @param months the determined months that are recomputed, which a withdrawal puts off until there are prices again
 */
@EventType("availability.price-corrected")
public record PriceCorrection(
        String id,
        LocalDate day,
        int number,
        Kind kind,
        Instant at,
        BigDecimal oldActivationPrice,
        @Nullable BigDecimal newActivationPrice,
        @Nullable Integer oldHighPrice,
        @Nullable Integer newHighPrice,
        List<QuarterHour> gained,
        List<QuarterHour> lost,
        List<Changed> quarterHours,
        List<YearMonth> months) {

    /** What became of the publication. */
    public enum Kind implements Coded {
        CORRECTED,
        WITHDRAWN,
        /** After a withdrawal; the old figures are those that were withdrawn. */
        PUBLISHED_AGAIN
    }

    /** In €/MWh. */
    public record Changed(
            QuarterHour start,
            @Nullable BigDecimal oldPrice,
            @Nullable BigDecimal newPrice) {}
}
