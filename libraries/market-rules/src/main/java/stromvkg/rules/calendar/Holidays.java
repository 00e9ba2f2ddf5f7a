package stromvkg.rules.calendar;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import stromvkg.rules.market.FederalState;
import stromvkg.rules.rulebook.RulebookPart;

/** The public holidays of the German states. A holiday of single municipalities is none of the state. */
public final class Holidays {
    private static final List<DayOff> ALL = DayOff.listed("public-holidays");

    private static final List<FederalState> RECIPIENTS_SEATS =
            RulebookPart.of("common", "calendar").figure("recipients-seats").list().stream()
                    .map(state -> state.choice(FederalState.class))
                    .toList();

    private Holidays() {}

    /** § 72(2) Nr. 3: whether the day is a holiday at a site in this state. */
    public static boolean in(FederalState state, LocalDate day) {
        return ALL.stream().anyMatch(holiday -> holiday.states().contains(state) && holiday.fallsOn(day));
    }

    public static boolean inAnyState(LocalDate day) {
        return ALL.stream().anyMatch(holiday -> holiday.fallsOn(day));
    }

    /** Whether the day is a holiday where the regulator or a TSO sits, to whom the parties owe their acts. */
    static boolean atARecipientsSeat(LocalDate day) {
        return RECIPIENTS_SEATS.stream().anyMatch(state -> in(state, day));
    }

    public static boolean inEveryState(LocalDate day) {
        return Arrays.stream(FederalState.values()).allMatch(state -> in(state, day));
    }
}
