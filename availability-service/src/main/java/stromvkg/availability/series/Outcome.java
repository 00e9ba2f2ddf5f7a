package stromvkg.availability.series;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.Finding;
import stromvkg.rules.market.BidId;

/**
 * What an upload, its acceptance or its withdrawal has changed; for a file that waits, what it would change.
 *
 * @param changed how many values were new, different or removed
 * @param changes the first hundred
 * @param indicators in a preview, for a file that waits, and after a decision
 */
public record Outcome(
        int changed,
        List<Finding> warnings,
        List<Change> changes,
        List<Indicator> indicators,
        @Nullable PriceOutcome prices) {

    public static final Outcome NONE = new Outcome(0, List.of(), List.of());

    private static final int MAX_LISTED = 100;

    /** A bid's month without and with the change, by the prices up to yesterday. */
    public record Indicator(
            BidId bid,
            YearMonth month,
            @Nullable BigDecimal before,
            @Nullable BigDecimal after,
            BigDecimal shortfallRmwBefore,
            BigDecimal shortfallRmwAfter) {}

    public Outcome {
        warnings = warnings.stream().limit(MAX_LISTED).toList();
        changes = changes.stream().limit(MAX_LISTED).toList();
    }

    public Outcome(int changed, List<Finding> warnings, List<Change> changes, List<Indicator> indicators) {
        this(changed, warnings, changes, indicators, null);
    }

    public Outcome(int changed, List<Finding> warnings, List<Change> changes) {
        this(changed, warnings, changes, List.of());
    }
}
