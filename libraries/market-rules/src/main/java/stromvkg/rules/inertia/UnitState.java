package stromvkg.rules.inertia;

import java.util.List;
import stromvkg.rules.common.Coded;

/** What a unit was in one quarter-hour, for one direction. */
public enum UnitState implements Coded {
    AVAILABLE('a'),
    NOT_SYNCHRONISED('s'),
    /** The reserved power was not free. */
    NO_HEADROOM('h'),
    UNREPORTED('-');

    private static final List<UnitState> ALL = List.of(values());

    private final char letter;

    UnitState(char letter) {
        this.letter = letter;
    }

    /** Its stored form in a {@link JudgedMonth}. */
    char letter() {
        return letter;
    }

    static UnitState of(char letter) {
        for (UnitState state : ALL) {
            if (state.letter == letter) {
                return state;
            }
        }
        throw new IllegalArgumentException(letter + " stands for no state of a unit");
    }
}
