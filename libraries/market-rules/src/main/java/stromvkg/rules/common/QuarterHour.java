package stromvkg.rules.common;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.YearMonth;

/** A quarter-hour, named by its start and counted from 1970-01-01T00:00Z. */
public record QuarterHour(int index) implements Comparable<QuarterHour> {
    public static final int PER_HOUR = 4;
    public static final int SECONDS = 900;
    public static final BigDecimal HOURS = new BigDecimal("0.25");

    public static QuarterHour startingAt(Instant start) {
        if (start.getNano() != 0 || start.getEpochSecond() % SECONDS != 0) {
            throw new IllegalArgumentException(start + " is not the start of a quarter-hour");
        }
        return containing(start);
    }

    public static QuarterHour containing(Instant instant) {
        long index = Math.floorDiv(instant.getEpochSecond(), SECONDS);
        if (index != (int) index) {
            throw new IllegalArgumentException(instant + " is outside the calendar");
        }
        return new QuarterHour((int) index);
    }

    public static QuarterHour firstOf(LocalDate day) {
        return startingAt(MarketTime.startOf(day));
    }

    /** Reads a start with its offset, such as {@code 2024-12-12T17:00+01:00} or {@code 2024-12-12T16:00:00Z}. */
    public static QuarterHour of(String start) {
        return startingAt(OffsetDateTime.parse(start).toInstant());
    }

    public Instant start() {
        return Instant.ofEpochSecond((long) index * SECONDS);
    }

    public Instant end() {
        return plus(1).start();
    }

    public QuarterHour plus(int quarterHours) {
        return new QuarterHour(index + quarterHours);
    }

    public LocalDate day() {
        return MarketTime.dayOf(start());
    }

    public YearMonth month() {
        return YearMonth.from(day());
    }

    /** The start in German time with its offset, as messages name it. */
    public String local() {
        return start().atZone(MarketTime.ZONE).toOffsetDateTime().toString();
    }

    @Override
    public int compareTo(QuarterHour other) {
        return Integer.compare(index, other.index);
    }

    @Override
    public String toString() {
        return start().toString();
    }
}
