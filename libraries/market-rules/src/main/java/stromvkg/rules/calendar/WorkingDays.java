package stromvkg.rules.calendar;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.rulebook.Figure;

/** The days that count where the law says "Werktag". A market's periods are counted by {@link MarketCalendar}. */
public enum WorkingDays implements Coded {
    /** The energy industry's calendar. */
    BDEW,
    /** The same with Saturdays. No market runs by it. */
    WITH_SATURDAYS,
    /** Monday to Saturday, less the nationwide holidays. */
    GENERAL;

    private static final List<DayOff> INDUSTRY_DAYS_OFF = DayOff.listed("industry-days-off");

    /** The earliest day on which a period of n working days ends under any calendar, which a careful party keeps. */
    public static LocalDate earliestAfter(LocalDate date, int n) {
        return Collections.min(
                Arrays.stream(values()).map(calendar -> calendar.after(date, n)).toList());
    }

    public boolean isWorkingDay(LocalDate day) {
        DayOfWeek weekday = day.getDayOfWeek();
        if (this == GENERAL) {
            return weekday != DayOfWeek.SUNDAY && !Holidays.inEveryState(day);
        }
        return weekday != DayOfWeek.SUNDAY
                && (weekday != DayOfWeek.SATURDAY || this == WITH_SATURDAYS)
                && !Holidays.inAnyState(day)
                && INDUSTRY_DAYS_OFF.stream().noneMatch(off -> off.fallsOn(day));
    }

    /** The n-th working day after a date, which itself does not count; for a negative n, before it; for 0, the date. */
    public LocalDate after(LocalDate date, int n) {
        LocalDate day = date;
        for (long left = Math.abs((long) n); left > 0; ) {
            day = day.plusDays(Integer.signum(n));
            if (isWorkingDay(day)) {
                left--;
            }
        }
        return day;
    }

    /** The deadline that a rulebook's number of working days gives, with how it came about. */
    public Derivation derive(String name, LocalDate date, Figure workingDays) {
        return Derivation.of(name, after(date, workingDays.integer()), null)
                .under(workingDays.section())
                .by("the n-th working day after the start")
                .decidedBy(this == GENERAL ? CalendarReading.GENERAL_WORKING_DAY : CalendarReading.WORKING_DAY)
                .from(Derivation.of("start", date, null), workingDays.derivation());
    }
}
