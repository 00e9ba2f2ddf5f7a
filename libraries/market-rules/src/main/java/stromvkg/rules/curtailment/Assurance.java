package stromvkg.rules.curtailment;

import java.util.List;
import java.util.stream.Stream;
import stromvkg.rules.common.Coded;

/** Chapter 5: what a participant assures of a unit. */
public enum Assurance implements Coded {
    DISPATCH_RESPONSIBLE("5.1.1"),
    DAILY_REPORTS("5.1.2"),
    OWN_CONNECTION("5.2.1"),
    FLEXIBLE("5.2.1"),
    /** No agreement under § 13(6a) EnWG. */
    NO_CHP_AGREEMENT("5.2.1"),
    NO_PARALLEL_SERVICES("5.2.7"),
    /** The renewable plant has the same grid connection point, and a direct line to the load. */
    DIRECT_LINE("5.4"),
    /** The renewable plant is controlled on its own in redispatch. */
    CONTROLLED_ALONE("5.4");

    private final String chapter;

    Assurance(String chapter) {
        this.chapter = chapter;
    }

    public static List<Assurance> requiredOf(ReliefKind kind) {
        return Stream.of(values())
                .filter(assurance -> kind == ReliefKind.SELF_CONSUMPTION
                        || (assurance != DIRECT_LINE && assurance != CONTROLLED_ALONE))
                .toList();
    }

    public String section() {
        return "Konzept " + chapter;
    }
}
