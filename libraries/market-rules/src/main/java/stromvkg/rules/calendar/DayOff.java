package stromvkg.rules.calendar;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.MonthDay;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import stromvkg.rules.market.FederalState;
import stromvkg.rules.rulebook.Figure;
import stromvkg.rules.rulebook.RulebookPart;

/** One row of the calendar's data file: a holiday or another day off, and the states in which it holds. */
record DayOff(IntFunction<LocalDate> dayInYear, int since, Set<FederalState> states) {

    static List<DayOff> listed(String figure) {
        return RulebookPart.of("common", "calendar").figure(figure).list().stream()
                .map(DayOff::of)
                .toList();
    }

    boolean fallsOn(LocalDate day) {
        return day.getYear() >= since && dayInYear.apply(day.getYear()).equals(day);
    }

    private static DayOff of(Figure row) {
        Figure since = row.table().get("since");
        Figure states = row.table().get("states");
        return new DayOff(
                rule(row),
                since == null ? Integer.MIN_VALUE : since.integer(),
                states == null
                        ? Set.of(FederalState.values())
                        : Set.copyOf(states.list().stream()
                                .map(state -> state.choice(FederalState.class))
                                .toList()));
    }

    private static IntFunction<LocalDate> rule(Figure row) {
        if (row.table().containsKey("date")) {
            LocalDate once = row.row("date").date();
            return year -> once;
        }
        if (row.table().containsKey("easter")) {
            int days = row.row("easter").integer();
            return year -> easterSunday(year).plusDays(days);
        }
        if (row.table().containsKey("wednesday-before")) {
            MonthDay before = monthDay(row.row("wednesday-before"));
            return year -> before.atYear(year).with(TemporalAdjusters.previous(DayOfWeek.WEDNESDAY));
        }
        return monthDay(row.row("on"))::atYear;
    }

    private static MonthDay monthDay(Figure figure) {
        return MonthDay.parse("--" + figure.text());
    }

    /** Gauss's Easter formula in Lichtenberg's form, which needs no exceptions. */
    private static LocalDate easterSunday(int year) {
        int century = year / 100;
        int lunarShift = 15 + (3 * century + 3) / 4 - (8 * century + 13) / 25;
        int solarShift = 2 - (3 * century + 3) / 4;
        int lunarYear = year % 19;
        int seed = (19 * lunarYear + lunarShift) % 30;
        int fullMoon = 21 + seed - (seed + lunarYear / 11) / 29;
        int firstSunday = 7 - (year + year / 4 + solarShift) % 7;
        int dayOfMarch = fullMoon + 7 - (fullMoon - firstSunday) % 7;
        return LocalDate.of(year, 3, 1).plusDays(dayOfMarch - 1L);
    }
}
