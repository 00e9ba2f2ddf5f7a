package stromvkg.events.prequalification;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import stromvkg.events.EventType;
import stromvkg.events.MarketEvent;
import stromvkg.rules.market.BidId;

/**
 * § 64(1) Nr. 2: the answer to an inquiry about a completion that is not yet decided.
 *
 * @param deadline the day of § 61(2) from which a delay runs, as things stand
 * @param earliestMetOn the earliest day on which the requirements can still turn out to have been met: that of the last
 *     submission if it may be complete, and otherwise today; never one on which the § 44 security was missing
 * @param asOf the day for which it is stated; absent for the day of the event
 */
@EventType("prequalification.completion-stated")
public record CompletionStated(
        BidId bid,
        LocalDate deadline,
        LocalDate earliestMetOn,
        @Nullable LocalDate asOf) implements MarketEvent {
    public CompletionStated(BidId bid, LocalDate deadline, LocalDate earliestMetOn) {
        this(bid, deadline, earliestMetOn, null);
    }
}
