package stromvkg.rules.inertia;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import stromvkg.rules.common.Span;

/** The days from the first to the last, both included: a term, a settlement period or a fixed-price period. */
public record DayPeriod(LocalDate firstDay, LocalDate lastDay) {
    public DayPeriod {
        if (lastDay.isBefore(firstDay)) {
            throw new IllegalArgumentException("the last day, " + lastDay + ", lies before the first, " + firstDay);
        }
    }

    public static DayPeriod ofYear(int year) {
        return new DayPeriod(LocalDate.of(year, 1, 1), LocalDate.of(year, 12, 31));
    }

    public static DayPeriod ofMonth(YearMonth month) {
        return new DayPeriod(month.atDay(1), month.atEndOfMonth());
    }

    public boolean contains(LocalDate day) {
        return !day.isBefore(firstDay) && !day.isAfter(lastDay);
    }

    public boolean overlaps(DayPeriod other) {
        return contains(other.firstDay) || other.contains(firstDay);
    }

    /** The days that are also in the other period. */
    public Optional<DayPeriod> within(DayPeriod other) {
        return overlaps(other)
                ? Optional.of(new DayPeriod(
                        contains(other.firstDay) ? other.firstDay : firstDay,
                        contains(other.lastDay) ? other.lastDay : lastDay))
                : Optional.empty();
    }

    public long days() {
        return ChronoUnit.DAYS.between(firstDay, lastDay) + 1;
    }

    public Span span() {
        return Span.ofDays(firstDay, lastDay);
    }

    public List<YearMonth> months() {
        YearMonth last = YearMonth.from(lastDay);
        return Stream.iterate(YearMonth.from(firstDay), month -> !month.isAfter(last), month -> month.plusMonths(1))
                .toList();
    }

    @Override
    public String toString() {
        return firstDay + " to " + lastDay;
    }
}
