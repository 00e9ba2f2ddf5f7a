package stromvkg.rules.availability;

import java.time.LocalDate;
import stromvkg.rules.common.Span;
import stromvkg.rules.market.Plant;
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

    /** The days before this one on which the baselines from then on rest, unless a high price or a correction passes one over. */
    public Span lookBack(Plant plant, LocalDate first) {
        int working = 0;
        int off = 0;
        LocalDate day = first;
        while (Math.min(working, off) < comparableDays) {
            day = day.minusDays(1);
            if (Baseline.isDayOff(plant, day)) {
                off++;
            } else {
                working++;
            }
        }
        return Span.ofDays(day, first.minusDays(1));
    }

    /** The method that holds until another is approved. */
    public static BaselineMethod standard(Rulebook rulebook) {
        RulebookPart book = rulebook.part("availability");
        return new BaselineMethod(
                book.figure("baseline-comparable-days").integer(),
                book.figure("baseline-highest-loads").integer());
    }
}
