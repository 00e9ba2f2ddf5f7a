package stromvkg.rules.calendar;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.rulebook.Figure;

/** The days that count where the law says "Werktag". See {@link CalendarReading#WORKING_DAY}. */
public enum WorkingDays {
    /** The energy industry's calendar, by which all deadlines run. */
    BDEW,
    /** The same with Saturdays, as in civil law. It gives the earlier date that a careful party keeps. */
    WITH_SATURDAYS;

    private static final List<DayOff> INDUSTRY_DAYS_OFF = DayOff.listed("industry-days-off");

    public boolean isWorkingDay(LocalDate day) {
        DayOfWeek weekday = day.getDayOfWeek();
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
                .decidedBy(CalendarReading.WORKING_DAY)
                .from(Derivation.of("start", date, null), workingDays.derivation());
    }
}
