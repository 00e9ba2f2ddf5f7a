package stromvkg.auction.obligation;

import org.jspecify.annotations.Nullable;
import stromvkg.events.EventType;
import stromvkg.rules.market.BidId;
import stromvkg.rules.obligation.Completion;
import stromvkg.rules.obligation.Ending;
import stromvkg.rules.obligation.Endings;
import stromvkg.rules.obligation.Life;
import stromvkg.rules.obligation.Tenure;

/** What happens to an obligation within this service. */
sealed interface ObligationEvent {
    BidId bid();

    /**
     * § 52(1), or § 56(2) for a part.
     *
     * @param award the awarded bid from which it stems
     * @param splitFrom the obligation that a part has left
     */
    @EventType("obligation.registered")
    record Registered(
            BidId bid,
            BidId award,
            String awardNumber,
            @Nullable BidId splitFrom,
            Life life) implements ObligationEvent {}

    /** § 60(1): a transfer is approved, and this is what goes on under the obligation's id. */
    @EventType("obligation.tenure-added")
    record TenureAdded(BidId bid, Tenure tenure, @Nullable BidId part) implements ObligationEvent {}

    @EventType("obligation.completion-noted")
    record CompletionNoted(BidId bid, Completion completion) implements ObligationEvent {}

    /** The decision is absent where the award has lapsed by law. */
    @EventType("obligation.end-recorded")
    record EndRecorded(BidId bid, Ending ending, Endings.@Nullable Decision decision) implements ObligationEvent {}

    /** § 64(3): a step of the penalty may begin today. */
    @EventType("obligation.penalty-step-reached")
    record StepReached(BidId bid) implements ObligationEvent {}
}
