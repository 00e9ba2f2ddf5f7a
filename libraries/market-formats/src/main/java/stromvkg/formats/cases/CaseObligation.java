package stromvkg.formats.cases;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.market.BidId;

/**
 * A row of {@code obligations.csv}: what became of a bid after its award.
 *
 * @param completedOn the day of a late completion, present exactly with {@link Completion#ON_DATE}
 * @param functionTestStart the start of the window, present exactly with {@link TestChoice#AT_START}
 */
public record CaseObligation(
        BidId bid,
        Completion completion,
        @Nullable LocalDate completedOn,
        TestChoice functionTest,
        @Nullable QuarterHour functionTestStart,
        List<YearMonth> outageMonths) {

    /** Whether and when the prequalification was completed. */
    public enum Completion {
        IN_TIME,
        ON_DATE,
        NEVER
    }

    /** Which window the provider names for the function test. */
    public enum TestChoice {
        NONE,
        BEST,
        AT_START
    }

    public CaseObligation {
        if ((completion == Completion.ON_DATE) != (completedOn != null)
                || (functionTest == TestChoice.AT_START) != (functionTestStart != null)) {
            throw new IllegalArgumentException("a date goes with ON_DATE and a start with AT_START, and only there");
        }
        outageMonths = List.copyOf(outageMonths);
    }

    /** What a row of empty cells says, and so what holds for a bid without a row. */
    public static CaseObligation plain(BidId bid) {
        return new CaseObligation(bid, Completion.IN_TIME, null, TestChoice.NONE, null, List.of());
    }
}
