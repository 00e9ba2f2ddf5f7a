package stromvkg.rules.curtailment;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.Coded;

/**
 * Chapters 5.5 and 5.6: when a registered unit takes part.
 *
 * @param ramps those that the TSO has recognised as necessary
 */
public record Enrolment(YearMonth from, Ramps ramps, List<Interruption> interruptions) {
    /** Why a unit no longer takes part. */
    public enum Cause implements Coded {
        /** Chapter 5.6: the conditions were broken repeatedly. */
        BREACH,
        /** Chapter 5.2.4: the grid operator has taken back its confirmation. */
        GRID_OPERATOR_OBJECTION,
        /** Chapter 5.6: the participant has given notice. */
        TERMINATION
    }

    /**
     * Days on which the unit takes no part.
     *
     * @param until the last of them; absent if it is for good
     */
    public record Interruption(LocalDate from, @Nullable LocalDate until, Cause cause, String reason) {
        boolean covers(LocalDate day) {
            return !day.isBefore(from) && (until == null || !day.isAfter(until));
        }
    }

    public boolean takesPartOn(LocalDate day) {
        return !day.isBefore(from.atDay(1))
                && interruptions.stream().noneMatch(interruption -> interruption.covers(day));
    }

    /** A month counts as registered if the unit takes part on any of its days. */
    public boolean takesPartIn(YearMonth month) {
        return month.atDay(1).datesUntil(month.plusMonths(1).atDay(1)).anyMatch(this::takesPartOn);
    }

    public List<YearMonth> monthsIn(int year) {
        return YearParameters.monthsOf(year).stream().filter(this::takesPartIn).toList();
    }

    public boolean isOverOn(LocalDate day) {
        return interruptions.stream()
                .anyMatch(interruption -> interruption.until() == null && interruption.covers(day));
    }

    public Enrolment with(Interruption interruption) {
        return new Enrolment(
                from,
                ramps,
                Stream.concat(interruptions.stream(), Stream.of(interruption)).toList());
    }
}
