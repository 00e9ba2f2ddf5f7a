package stromvkg.rules.calendar;

import java.time.DayOfWeek;
import java.time.LocalDate;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.market.Market;
import stromvkg.rules.readings.ReadingSwitch;
import stromvkg.rules.rulebook.Figure;

/** Counts a market's periods by its readings {@code working-days} and {@code deadline-on-day-off}. */
public final class MarketCalendar {
    private final Market market;

    private MarketCalendar(Market market) {
        this.market = market;
    }

    public static MarketCalendar of(Market market) {
        return new MarketCalendar(market);
    }

    /** The n-th working day after a date. For a party's deadline see {@link #lastDayToAct(LocalDate, int)}. */
    public LocalDate workingDaysAfter(LocalDate start, int n) {
        return workingDays(start).after(start, n);
    }

    /**
     * § 31(3) VwVfG, § 193 BGB: the last day for a party's act whose period ends on this day. It is not for a bid
     * date, the start of a delivery year, a step of § 64(3), or what the regulator or a TSO owes.
     */
    public LocalDate lastDayToAct(LocalDate periodEnd) {
        LocalDate day = periodEnd;
        if (isDayOff(day) && market.readingsOn(periodEnd).movesDeadlines()) {
            while (isDayOff(day)) {
                day = day.plusDays(1);
            }
        }
        return day;
    }

    /** The last day for a party's act that is due within n working days, the last of which can be a Saturday. */
    public LocalDate lastDayToAct(LocalDate start, int workingDays) {
        return lastDayToAct(workingDaysAfter(start, workingDays));
    }

    /** {@link #lastDayToAct(LocalDate, int)} for a rulebook's number of working days, with how it came about. */
    public Derivation deriveLastDayToAct(String name, LocalDate start, Figure workingDays) {
        Derivation counted = workingDays(start).derive(name, start, workingDays);
        LocalDate end = workingDaysAfter(start, workingDays.integer());
        LocalDate moved = lastDayToAct(end);
        return moved.equals(end)
                ? counted
                : Derivation.of(name, moved, null)
                        .under(ReadingSwitch.DEADLINE_ON_DAY_OFF.section())
                        .by("the next day that is no Saturday, Sunday or holiday")
                        .decidedBy(CalendarReading.DEADLINE_MOVES)
                        .from(counted);
    }

    private WorkingDays workingDays(LocalDate start) {
        return Coded.parse(WorkingDays.class, market.readingsOn(start).value(ReadingSwitch.WORKING_DAYS));
    }

    private static boolean isDayOff(LocalDate day) {
        return day.getDayOfWeek() == DayOfWeek.SATURDAY
                || day.getDayOfWeek() == DayOfWeek.SUNDAY
                || Holidays.atARecipientsSeat(day);
    }
}
