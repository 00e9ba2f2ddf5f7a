package stromvkg.availability.series;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;

/**
 * How one subject's month differs from what it was, in quarter-hours.
 *
 * @param examples the first few values that were replaced or removed, and then those that were added
 */
public record Change(String subject, YearMonth month, int added, int replaced, int removed, List<Value> examples) {
    private static final int EXAMPLES = 5;

    public record Value(
            QuarterHour start,
            @Nullable BigDecimal before,
            @Nullable BigDecimal after) {}

    public static Change between(String subject, YearMonth month, Series before, Series after) {
        Span span = Span.ofMonth(month);
        List<Value> altered = new ArrayList<>();
        List<Value> fresh = new ArrayList<>();
        int added = 0;
        int replaced = 0;
        int removed = 0;
        for (int index = span.start().index(); index < span.end().index(); index++) {
            long was = before.billionths(index);
            long is = after.billionths(index);
            if (was == is) {
                continue;
            }
            if (was == Series.MISSING) {
                added++;
            } else if (is == Series.MISSING) {
                removed++;
            } else {
                replaced++;
            }
            List<Value> examples = was == Series.MISSING ? fresh : altered;
            if (examples.size() < EXAMPLES) {
                examples.add(new Value(new QuarterHour(index), shown(was), shown(is)));
            }
        }
        altered.addAll(fresh);
        return new Change(
                subject,
                month,
                added,
                replaced,
                removed,
                altered.stream().limit(EXAMPLES).toList());
    }

    /** A value without trailing zeros, or {@code null} for a missing one. */
    public static @Nullable BigDecimal shown(long billionths) {
        return billionths == Series.MISSING ? null : new BigDecimal(Decimals.plain(Series.fromBillionths(billionths)));
    }

    public int count() {
        return added + replaced + removed;
    }
}
