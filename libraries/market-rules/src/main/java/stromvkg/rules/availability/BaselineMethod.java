package stromvkg.rules.availability;

import stromvkg.rules.rulebook.Rulebook;
import stromvkg.rules.rulebook.RulebookPart;

/** § 72(3) Nr. 1: how many comparable days a baseline looks back on, and how many of their highest loads it takes. */
public record BaselineMethod(int comparableDays, int highestLoads) {
    private static final int MOST_DAYS = 60;

    public BaselineMethod {
        if (highestLoads < 1 || highestLoads > comparableDays || comparableDays > MOST_DAYS) {
            throw new IllegalArgumentException(
                    "a baseline takes at least 1 load, from at least as many and at most " + MOST_DAYS + " days");
        }
    }

    /** The method that holds until another is approved. */
    public static BaselineMethod standard(Rulebook rulebook) {
        RulebookPart book = rulebook.part("availability");
        return new BaselineMethod(
                book.figure("baseline-comparable-days").integer(),
                book.figure("baseline-highest-loads").integer());
    }
}
