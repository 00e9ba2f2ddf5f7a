package stromvkg.settlement.run;

import java.time.Instant;
import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.Money;

/**
 * A run, with the sums of its documents.
 *
 * @param claims what providers will owe, as a negative amount
 * @param credits what the TSO will owe
 * @param prices the months' clearing prices, beside those of the zone's last released run
 */
public record RunView(
        String id,
        Scope scope,
        Status status,
        String preparedBy,
        Instant preparedAt,
        @Nullable String closedBy,
        @Nullable Instant closedAt,
        int documents,
        Money claims,
        Money credits,
        List<PriceChange> prices) {

    /** Where a run stands. */
    public enum Status implements Coded {
        PREPARED,
        RELEASED,
        DISCARDED
    }

    /** A month's clearing price; {@code before} is absent in the year's first statement. */
    public record PriceChange(YearMonth month, @Nullable Money before, Money after) {}

    RunView closed(Status as, String by, Instant at) {
        return new RunView(id, scope, as, preparedBy, preparedAt, by, at, documents, claims, credits, prices);
    }
}
