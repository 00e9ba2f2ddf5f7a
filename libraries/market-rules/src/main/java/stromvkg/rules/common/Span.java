package stromvkg.rules.common;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Iterator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The quarter-hours from {@code start} up to, but without, {@code end}. */
public record Span(QuarterHour start, QuarterHour end) implements Iterable<QuarterHour> {
    public Span {
        if (end.compareTo(start) < 0) {
            throw new IllegalArgumentException("the end " + end.local() + " lies before the start " + start.local());
        }
    }

    public static Span of(QuarterHour start, int quarterHours) {
        return new Span(start, start.plus(quarterHours));
    }

    public static Span ofDay(LocalDate day) {
        return ofDays(day, day);
    }

    public static Span ofDays(LocalDate first, LocalDate last) {
        return new Span(QuarterHour.firstOf(first), QuarterHour.firstOf(last.plusDays(1)));
    }

    public static Span ofMonth(YearMonth month) {
        return ofDays(month.atDay(1), month.atEndOfMonth());
    }

    public int size() {
        return end.index() - start.index();
    }

    public BigDecimal hours() {
        return QuarterHour.HOURS.multiply(BigDecimal.valueOf(size()));
    }

    public boolean contains(QuarterHour quarterHour) {
        return quarterHour.index() >= start.index() && quarterHour.index() < end.index();
    }

    /** The quarter-hours in both spans; of size 0 where they do not meet. */
    public Span intersection(Span other) {
        int from = Math.max(start.index(), other.start.index());
        int to = Math.min(end.index(), other.end.index());
        return of(new QuarterHour(from), Math.max(0, to - from));
    }

    public Stream<QuarterHour> stream() {
        return IntStream.range(start.index(), end.index()).mapToObj(QuarterHour::new);
    }

    @Override
    public Iterator<QuarterHour> iterator() {
        return stream().iterator();
    }
}
