package stromvkg.rules.common;

import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.IntStream;

/** § 2 Nr. 40: the year from 1 November of {@code startYear} to the following 31 October. */
public record DeliveryYear(int startYear) implements Comparable<DeliveryYear> {
    public static DeliveryYear containing(LocalDate day) {
        return containing(YearMonth.from(day));
    }

    public static DeliveryYear containing(YearMonth month) {
        return new DeliveryYear(month.getYear() - (month.getMonth().compareTo(Month.NOVEMBER) < 0 ? 1 : 0));
    }

    public LocalDate firstDay() {
        return LocalDate.of(startYear, Month.NOVEMBER, 1);
    }

    public LocalDate lastDay() {
        return plus(1).firstDay().minusDays(1);
    }

    public int days() {
        return (int) ChronoUnit.DAYS.between(firstDay(), plus(1).firstDay());
    }

    public List<YearMonth> months() {
        return IntStream.range(0, 12)
                .mapToObj(YearMonth.from(firstDay())::plusMonths)
                .toList();
    }

    public Span span() {
        return Span.ofDays(firstDay(), lastDay());
    }

    public DeliveryYear plus(int years) {
        return new DeliveryYear(startYear + years);
    }

    @Override
    public int compareTo(DeliveryYear other) {
        return Integer.compare(startYear, other.startYear);
    }

    @Override
    public String toString() {
        return "%d/%02d".formatted(startYear, (startYear + 1) % 100);
    }
}
