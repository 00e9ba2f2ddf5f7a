package stromvkg.rules.common;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;

/** Days, months and deadlines are those of Germany. */
public final class MarketTime {
    public static final ZoneId ZONE = ZoneId.of("Europe/Berlin");

    private MarketTime() {}

    public static LocalDate dayOf(Instant instant) {
        return LocalDate.ofInstant(instant, ZONE);
    }

    public static Instant startOf(LocalDate day) {
        return day.atStartOfDay(ZONE).toInstant();
    }

    /** 24:00 on the day: the first instant at which a deadline on that day has passed. */
    public static Instant endOf(LocalDate day) {
        return startOf(day.plusDays(1));
    }

    /** The last day of an act that is due so many months before something that starts at 00:00: whole months must lie between them. */
    public static LocalDate lastDayMonthsBefore(LocalDate start, int months) {
        return start.minusMonths(months).minusDays(1);
    }

    public static Instant at(LocalDate day, LocalTime time) {
        return day.atTime(time).atZone(ZONE).toInstant();
    }
}
