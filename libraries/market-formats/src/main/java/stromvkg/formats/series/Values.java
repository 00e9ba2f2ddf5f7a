package stromvkg.formats.series;

import java.math.BigDecimal;
import java.util.stream.Stream;
import stromvkg.formats.text.BadValue;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;

/** Collects a series. A value may be given twice, but two different values for a quarter-hour are a {@link BadValue}. */
final class Values {
    private final Series.Builder builder = Series.builder();

    static Span covering(Stream<Span> spans) {
        return spans.reduce((one, other) -> new Span(
                        one.start().compareTo(other.start()) < 0 ? one.start() : other.start(),
                        one.end().compareTo(other.end()) > 0 ? one.end() : other.end()))
                .orElse(Series.EMPTY.span());
    }

    static BadValue conflict(int quarterHour, long one, long other) {
        QuarterHour start = new QuarterHour(quarterHour);
        return new BadValue(
                "two-values",
                "There are two values for " + start.local() + " (" + start + "): "
                        + Decimals.plain(Series.fromBillionths(one)) + " and "
                        + Decimals.plain(Series.fromBillionths(other)) + ".",
                "Remove the wrong one.");
    }

    void put(Span span, BigDecimal value) {
        long billionths = Series.toBillionths(value);
        for (int index = span.start().index(); index < span.end().index(); index++) {
            put(index, billionths);
        }
    }

    void putAll(Series series) {
        Span span = series.span();
        for (int index = span.start().index(); index < span.end().index(); index++) {
            if (series.billionths(index) != Series.MISSING) {
                put(index, series.billionths(index));
            }
        }
    }

    Series series() {
        return builder.build();
    }

    private void put(int index, long value) {
        long earlier = builder.billionths(index);
        if (earlier != Series.MISSING && earlier != value) {
            throw conflict(index, earlier, value);
        }
        builder.putBillionths(index, value);
    }
}
