package stromvkg.formats.series;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import stromvkg.formats.text.BadValue;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;

/**
 * A run of a series' values, held in half the memory where they fit: as whole multiples of a step, four bytes each. A case of
 * thousands of plants is kept so, and unpacked plant by plant.
 */
final class Piece {
    private static final int MISSING = Integer.MIN_VALUE;

    private static final long[] NONE = {};

    private final int first;
    private final long step;
    private final int @Nullable [] narrow;
    private final long[] wide;

    private Piece(int first, long step, int @Nullable [] narrow, long[] wide) {
        this.first = first;
        this.step = step;
        this.narrow = narrow;
        this.wide = wide;
    }

    static Piece of(Series series) {
        int first = series.span().start().index();
        long[] values = new long[series.span().size()];
        long step = 1_000_000_000;
        for (int i = 0; i < values.length; i++) {
            values[i] = series.billionths(first + i);
            while (values[i] != Series.MISSING && values[i] % step != 0) {
                step /= 10;
            }
        }
        for (int i = 0; i < values.length; i++) {
            values[i] = values[i] == Series.MISSING ? Series.MISSING : values[i] / step;
        }
        return of(first, step, values, 0, 1, values.length);
    }

    /** Of {@code count} multiples of {@code step} billionths, which lie {@code stride} apart in {@code cells}. */
    static Piece of(int first, long step, long[] cells, int offset, int stride, int count) {
        int[] narrow = new int[count];
        for (int i = 0, cell = offset; i < count; i++, cell += stride) {
            long value = cells[cell];
            if (value == (int) value && value != MISSING) {
                narrow[i] = (int) value;
            } else if (value == Series.MISSING) {
                narrow[i] = MISSING;
            } else {
                long[] wide = new long[count];
                Arrays.setAll(wide, each -> cells[offset + each * stride]);
                return new Piece(first, step, null, wide);
            }
        }
        return new Piece(first, step, narrow, NONE);
    }

    /** The pieces as one series; where they overlap and differ, a {@link BadValue}. */
    static Series join(List<Piece> pieces) {
        if (areSeamless(pieces)) {
            Span span = new Span(
                    pieces.get(0).span().start(),
                    pieces.get(pieces.size() - 1).span().end());
            return Series.filled(
                    span,
                    values -> pieces.forEach(piece ->
                            piece.widen(values, piece.first - span.start().index())));
        }
        Span span = Values.covering(pieces.stream().map(Piece::span).filter(each -> each.size() > 0));
        return Series.filled(span, values -> {
            Arrays.fill(values, Series.MISSING);
            pieces.forEach(
                    piece -> piece.unpack(values, piece.first - span.start().index()));
        });
    }

    /** Whether each is narrow and starts where the last has ended, as those of one plain file do. */
    private static boolean areSeamless(List<Piece> pieces) {
        int next = pieces.isEmpty() ? 0 : pieces.get(0).first;
        for (Piece piece : pieces) {
            if (piece.narrow == null || piece.first != next) {
                return false;
            }
            next += piece.narrow.length;
        }
        return !pieces.isEmpty();
    }

    Span span() {
        return Span.of(new QuarterHour(first), narrow == null ? wide.length : narrow.length);
    }

    long largestMagnitude() {
        long largest = 0;
        for (long value : wide) {
            largest = value == Series.MISSING ? largest : Math.max(largest, Math.abs(value));
        }
        if (narrow != null) {
            // The absolute value of MISSING is negative, and so never the largest.
            int most = 0;
            for (int multiple : narrow) {
                most = Math.max(most, Math.abs(multiple));
            }
            largest = most;
        }
        return largest * step;
    }

    private void widen(long[] into, int offset) {
        int[] multiples = Objects.requireNonNull(narrow);
        for (int i = 0; i < multiples.length; i++) {
            into[offset + i] = multiples[i] == MISSING ? Series.MISSING : multiples[i] * step;
        }
    }

    private void unpack(long[] into, int offset) {
        int count = narrow == null ? wide.length : narrow.length;
        for (int i = 0; i < count; i++) {
            long multiple = narrow == null ? wide[i] : narrow[i] == MISSING ? Series.MISSING : narrow[i];
            if (multiple != Series.MISSING) {
                long earlier = into[offset + i];
                into[offset + i] = multiple * step;
                if (earlier != Series.MISSING && earlier != multiple * step) {
                    throw Values.conflict(first + i, earlier, multiple * step);
                }
            }
        }
    }
}
