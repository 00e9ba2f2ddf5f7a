package stromvkg.auction.round;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stromvkg.events.EventType;
import stromvkg.rules.market.RoundId;

/** The events of a round that stay in this service. Each knows what it does to the round's state. */
public final class RoundEvents {
    private RoundEvents() {}

    /** Any event after the first draft. */
    public interface Change {
        RoundId round();

        RoundState applyTo(RoundState state);
    }

    /** A first draft, or a new one in its place. */
    @EventType("auction.round-drafted")
    public record Drafted(RoundId round, RoundDraft draft) {
        RoundState applyTo(@Nullable RoundState state) {
            return new RoundState(
                    round,
                    RoundStatus.DRAFT,
                    draft,
                    state == null ? null : state.factors(),
                    null,
                    RoundState.Procedure.NOT_BEGUN);
        }
    }

    @EventType("auction.round-discarded")
    public record Discarded(RoundId round) implements Change {
        @Override
        public RoundState applyTo(RoundState state) {
            return new RoundState(round, RoundStatus.DISCARDED, state.draft(), null, null, state.procedure());
        }
    }

    @EventType("auction.factors-published")
    public record FactorsPublished(RoundId round, RoundState.PublishedFactors factors) implements Change {
        @Override
        public RoundState applyTo(RoundState state) {
            return new RoundState(round, state.status(), state.draft(), factors, null, state.procedure());
        }
    }

    @EventType("auction.notice-issued")
    public record NoticeIssued(RoundId round, RoundState.Announcement announcement) implements Change {
        @Override
        public RoundState applyTo(RoundState state) {
            return new RoundState(
                    round, RoundStatus.BIDDING, state.draft(), state.factors(), announcement, state.procedure());
        }
    }

    @EventType("auction.bidding-ended")
    public record BiddingEnded(RoundId round) implements Change {
        @Override
        public RoundState applyTo(RoundState state) {
            return state.with(RoundStatus.CLOSED, state.procedure());
        }
    }

    /** One person's part in the opening; with the last, the bids are open. */
    @EventType("auction.opening-signed")
    public record OpeningSigned(RoundId round, String by, boolean last) implements Change {
        @Override
        public RoundState applyTo(RoundState state) {
            return state.with(
                    last ? RoundStatus.OPENED : state.status(),
                    new RoundState.Procedure(plus(state.procedure().openedBy(), by), null, List.of(), null));
        }
    }

    /** It replaces an earlier trial, whose approvals fall away. */
    @EventType("auction.trial-cleared")
    public record TrialCleared(RoundId round, RoundState.Trial trial) implements Change {
        @Override
        public RoundState applyTo(RoundState state) {
            return state.with(
                    RoundStatus.CLEARED,
                    new RoundState.Procedure(state.procedure().openedBy(), trial, List.of(), null));
        }
    }

    /** One person's approval; with the last, the result may be published. */
    @EventType("auction.approval-signed")
    public record ApprovalSigned(RoundId round, String by, boolean last) implements Change {
        @Override
        public RoundState applyTo(RoundState state) {
            RoundState.Procedure before = state.procedure();
            return state.with(
                    last ? RoundStatus.APPROVED : state.status(),
                    new RoundState.Procedure(before.openedBy(), before.trial(), plus(before.approvedBy(), by), null));
        }
    }

    @EventType("auction.result-published")
    public record ResultPublished(RoundId round, RoundState.Outcome outcome) implements Change {
        @Override
        public RoundState applyTo(RoundState state) {
            RoundState.Procedure before = state.procedure();
            return state.with(
                    RoundStatus.PUBLISHED,
                    new RoundState.Procedure(before.openedBy(), before.trial(), before.approvedBy(), outcome));
        }
    }

    private static List<String> plus(List<String> people, String person) {
        return Stream.concat(people.stream(), Stream.of(person)).toList();
    }
}
