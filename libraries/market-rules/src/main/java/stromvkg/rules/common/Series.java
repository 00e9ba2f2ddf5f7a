package stromvkg.rules.common;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Exact values by quarter-hour, with gaps. The unit is the holder's to know: MW for power, €/MWh for prices.
 *
 * <p>A value is held as a whole number of billionths, so a year takes 280 kB and loops need no allocation.
 */
public final class Series {
    public static final int PLACES = 9;

    /** What {@link #billionths} returns for a quarter-hour without a value. */
    public static final long MISSING = Long.MIN_VALUE;

    public static final Series EMPTY = new Series(0, new long[0]);

    private final int first;
    private final long[] values;

    private Series(int first, long[] values) {
        this.first = first;
        this.values = values;
    }

    /** A series of a copy of the given billionths, the first of them at {@code start}. */
    public static Series ofBillionths(QuarterHour start, long[] values) {
        return trimmed(start.index(), values, 0, values.length);
    }

    /** A series of the billionths that {@code fill} writes for every quarter-hour of the span. It saves the copy. */
    public static Series filled(Span span, Consumer<long[]> fill) {
        long[] values = new long[span.size()];
        fill.accept(values);
        boolean tight = values.length > 0 && values[0] != MISSING && values[values.length - 1] != MISSING;
        return tight ? new Series(span.start().index(), values) : ofBillionths(span.start(), values);
    }

    public static Series constant(Span span, BigDecimal value) {
        return builder().put(span, value).build();
    }

    public static Builder builder() {
        return new Builder();
    }

    /** The value in billionths, rounded half up. */
    public static long toBillionths(BigDecimal value) {
        if (value.precision() - value.scale() > PLACES || value.scale() > 1000) {
            throw new IllegalArgumentException(value + " is outside the range of a series");
        }
        return value.setScale(PLACES, RoundingMode.HALF_UP).unscaledValue().longValueExact();
    }

    public static BigDecimal fromBillionths(long billionths) {
        return BigDecimal.valueOf(billionths, PLACES);
    }

    private static Series trimmed(int first, long[] values, int from, int to) {
        while (from < to && values[from] == MISSING) {
            from++;
        }
        while (from < to && values[to - 1] == MISSING) {
            to--;
        }
        return from >= to ? EMPTY : new Series(first + from, Arrays.copyOfRange(values, from, to));
    }

    /** From the first value to the last. */
    public Span span() {
        return Span.of(new QuarterHour(first), values.length);
    }

    public boolean isEmpty() {
        return values.length == 0;
    }

    /** The number of quarter-hours that have a value. */
    public int count() {
        int count = 0;
        for (long value : values) {
            count += value == MISSING ? 0 : 1;
        }
        return count;
    }

    /** The largest value without its sign, in billionths; 0 if there is none. */
    public long largestMagnitude() {
        long largest = 0;
        for (long value : values) {
            largest = value == MISSING ? largest : Math.max(largest, Math.abs(value));
        }
        return largest;
    }

    public boolean has(QuarterHour quarterHour) {
        return billionths(quarterHour.index()) != MISSING;
    }

    public Optional<BigDecimal> at(QuarterHour quarterHour) {
        long value = billionths(quarterHour.index());
        return value == MISSING ? Optional.empty() : Optional.of(fromBillionths(value));
    }

    /** The value of the quarter-hour with this index, or {@link #MISSING}. */
    public long billionths(int quarterHourIndex) {
        int offset = quarterHourIndex - first;
        return offset < 0 || offset >= values.length ? MISSING : values[offset];
    }

    public Series slice(Span span) {
        Span common = span().intersection(span);
        if (common.size() == values.length) {
            return this;
        }
        int from = common.start().index() - first;
        return common.size() == 0 ? EMPTY : trimmed(first, values, from, from + common.size());
    }

    /** This series, with every value of {@code newer} in place of its own. */
    public Series overlaidWith(Series newer) {
        return isEmpty() ? newer : builder().putAll(this).putAll(newer).build();
    }

    /** The values of the quarter-hours that pass the test. */
    public Series where(Predicate<QuarterHour> test) {
        Builder kept = builder();
        for (QuarterHour quarterHour : span()) {
            if (has(quarterHour) && test.test(quarterHour)) {
                kept.putBillionths(quarterHour.index(), billionths(quarterHour.index()));
            }
        }
        return kept.build();
    }

    /** The runs of quarter-hours within the span that have no value. */
    public List<Span> gaps(Span span) {
        List<Span> gaps = new ArrayList<>();
        int end = span.end().index();
        for (int index = span.start().index(); index < end; index++) {
            int from = index;
            while (index < end && billionths(index) == MISSING) {
                index++;
            }
            if (index > from) {
                gaps.add(Span.of(new QuarterHour(from), index - from));
            }
        }
        return gaps;
    }

    public void forEach(BiConsumer<QuarterHour, BigDecimal> action) {
        for (int offset = 0; offset < values.length; offset++) {
            if (values[offset] != MISSING) {
                action.accept(new QuarterHour(first + offset), fromBillionths(values[offset]));
            }
        }
    }

    /** The stored form: the first quarter-hour's index, then a big-endian long for each. */
    public byte[] toBytes() {
        ByteBuffer buffer = ByteBuffer.allocate(Integer.BYTES + Long.BYTES * values.length);
        buffer.putInt(first).asLongBuffer().put(values);
        return buffer.array();
    }

    public static Series fromBytes(byte[] bytes) {
        ByteBuffer buffer = ByteBuffer.wrap(bytes);
        int first = buffer.getInt();
        long[] values = new long[buffer.remaining() / Long.BYTES];
        buffer.asLongBuffer().get(values);
        return trimmed(first, values, 0, values.length);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Series series && first == series.first && Arrays.equals(values, series.values);
    }

    @Override
    public int hashCode() {
        return 31 * first + Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return count() + " values from " + span().start();
    }

    /** Collects values in any order; a later value replaces an earlier one. */
    public static final class Builder {
        private static final int MAX_QUARTER_HOURS = 50 * 366 * 96;

        private int first;
        private long[] values = new long[0];
        private int lowest = Integer.MAX_VALUE;
        private int highest = Integer.MIN_VALUE;

        private Builder() {}

        public Builder put(QuarterHour quarterHour, BigDecimal value) {
            return putBillionths(quarterHour.index(), toBillionths(value));
        }

        public Builder put(Span span, BigDecimal value) {
            long billionths = toBillionths(value);
            span.forEach(quarterHour -> putBillionths(quarterHour.index(), billionths));
            return this;
        }

        public Builder putAll(Series series) {
            for (int offset = 0; offset < series.values.length; offset++) {
                if (series.values[offset] != MISSING) {
                    putBillionths(series.first + offset, series.values[offset]);
                }
            }
            return this;
        }

        public Builder putBillionths(int quarterHourIndex, long value) {
            if (quarterHourIndex < first || quarterHourIndex - first >= values.length) {
                grow(quarterHourIndex);
            }
            values[quarterHourIndex - first] = value;
            lowest = Math.min(lowest, quarterHourIndex);
            highest = Math.max(highest, quarterHourIndex);
            return this;
        }

        /** What was put for the quarter-hour with this index, or {@link #MISSING}. */
        public long billionths(int quarterHourIndex) {
            return quarterHourIndex < lowest || quarterHourIndex > highest ? MISSING : values[quarterHourIndex - first];
        }

        public Series build() {
            return values.length == 0 ? EMPTY : trimmed(first, values, lowest - first, highest - first + 1);
        }

        private void grow(int index) {
            long needed = (long) Math.max(highest, index) - Math.min(lowest, index) + 1;
            if (needed > MAX_QUARTER_HOURS) {
                throw new IllegalArgumentException("a series covers at most 50 years");
            }
            long[] grown = new long[(int) Math.max(128, 2 * needed)];
            Arrays.fill(grown, MISSING);
            boolean backwards = values.length > 0 && index < first;
            int grownFirst = backwards ? highest + 1 - grown.length : Math.min(lowest, index);
            if (values.length > 0) {
                System.arraycopy(values, lowest - first, grown, lowest - grownFirst, highest - lowest + 1);
            }
            first = grownFirst;
            values = grown;
        }
    }
}
