package stromvkg.rules.calendar;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import stromvkg.rules.market.FederalState;

/** The public holidays of the German states. A holiday of single municipalities is none of the state. */
public final class Holidays {
    private static final List<DayOff> ALL = DayOff.listed("public-holidays");

    private Holidays() {}

    /** § 72(2) Nr. 3: whether the day is a holiday at a site in this state. */
    public static boolean in(FederalState state, LocalDate day) {
        return ALL.stream().anyMatch(holiday -> holiday.states().contains(state) && holiday.fallsOn(day));
    }

    public static boolean inAnyState(LocalDate day) {
        return ALL.stream().anyMatch(holiday -> holiday.fallsOn(day));
    }

    public static boolean inEveryState(LocalDate day) {
        return Arrays.stream(FederalState.values()).allMatch(state -> in(state, day));
    }
}
