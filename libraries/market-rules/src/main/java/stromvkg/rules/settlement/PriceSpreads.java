package stromvkg.rules.settlement;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;
import stromvkg.rules.prices.PriceDay;

/** Anlage 7: by how much the day-ahead price exceeds the base price, on those days of a month that have prices. */
public final class PriceSpreads {
    /**
     * One day's prices.
     *
     * @param version that of the publication; absent where prices come from a file
     */
    public record Day(PriceDay published, @Nullable Integer version) {}

    private final YearMonth month;
    private final NavigableMap<LocalDate, Day> days = new TreeMap<>();
    private final Series spreads;
    private final int[] positive;

    public PriceSpreads(YearMonth month, List<Day> published) {
        this.month = month;
        Series.Builder all = Series.builder();
        for (Day day : published) {
            days.put(day.published().day(), day);
            long base = Series.toBillionths(day.published().base().eurPerMwh());
            for (QuarterHour quarterHour : Span.ofDay(day.published().day())) {
                long price = day.published().prices().billionths(quarterHour.index());
                all.putBillionths(quarterHour.index(), price - base);
            }
        }
        spreads = all.build();
        positive = indices(Span.ofMonth(month))
                .filter(index -> spreads.billionths(index) > 0)
                .toArray();
    }

    public YearMonth month() {
        return month;
    }

    public List<Day> days() {
        return List.copyOf(days.values());
    }

    public List<LocalDate> missingDays() {
        return month.atDay(1)
                .datesUntil(month.plusMonths(1).atDay(1))
                .filter(day -> !days.containsKey(day))
                .toList();
    }

    Day day(LocalDate day) {
        return Objects.requireNonNull(days.get(day));
    }

    long billionths(int quarterHourIndex) {
        return spreads.billionths(quarterHourIndex);
    }

    /** The quarter-hours of the span that have a price. */
    IntStream indices(Span span) {
        return IntStream.range(span.start().index(), span.end().index())
                .filter(index -> spreads.billionths(index) != Series.MISSING);
    }

    /** Those whose price exceeds the base price: without a grid fee, no other can bear a clawback. */
    IntStream positiveIndices(Span span) {
        return Arrays.stream(positive)
                .filter(index ->
                        index >= span.start().index() && index < span.end().index());
    }
}
