package stromvkg.auction.round;

import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.modelling.command.AggregateRoot;
import org.axonframework.modelling.command.TargetAggregateIdentifier;
import org.jspecify.annotations.Nullable;
import stromvkg.chassis.approval.SecondPerson;
import stromvkg.events.auction.RoundAnnounced;
import stromvkg.events.auction.RoundClosed;
import stromvkg.rules.auction.RoundTerms;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.ClassParameters;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.Round;
import stromvkg.rules.market.RoundId;
import stromvkg.rules.market.RoundKind;
import stromvkg.rules.market.Technology;

/**
 * A round is drafted, announced, and closed when its bid date ends. Two people open its bids. After a trial clearing,
 * two further people approve that very result, and it is published.
 */
@AggregateRoot(type = "round")
public class AuctionRound {
    private static final int PEOPLE = 2;

    record Create(@TargetAggregateIdentifier RoundId round, RoundDraft draft) {}

    record Revise(@TargetAggregateIdentifier RoundId round, RoundDraft draft) {}

    record Discard(@TargetAggregateIdentifier RoundId round) {}

    record PublishFactors(@TargetAggregateIdentifier RoundId round) {}

    record Announce(@TargetAggregateIdentifier RoundId round, RoundState.Announcement announcement) {}

    record SignOpening(@TargetAggregateIdentifier RoundId round, String by) {}

    /** Ends the bidding, with the bids that stand. */
    public record Close(@TargetAggregateIdentifier RoundId round, List<BidId> bids) {}

    /** Records a trial clearing. */
    public record RecordTrial(@TargetAggregateIdentifier RoundId round, RoundState.Trial trial) {}

    /** Approves the trial with this fingerprint. */
    public record Approve(@TargetAggregateIdentifier RoundId round, String fingerprint, String by) {}

    /** Publishes the approved result. */
    public record Publish(@TargetAggregateIdentifier RoundId round, RoundState.Outcome outcome) {}

    @SuppressWarnings("NullAway.Init") // the first event sets it
    @AggregateIdentifier
    private RoundId id;

    private @Nullable RoundState state;

    AuctionRound() {}

    @CommandHandler
    AuctionRound(Create command) {
        apply(new RoundEvents.Drafted(command.round(), command.draft()));
    }

    @CommandHandler
    void handle(Revise command) {
        state().require("a change", RoundStatus.DRAFT, RoundStatus.DISCARDED);
        apply(new RoundEvents.Drafted(command.round(), command.draft()));
    }

    @CommandHandler
    void handle(Discard command) {
        state().require("discarding it", RoundStatus.DRAFT);
        apply(new RoundEvents.Discarded(command.round()));
    }

    /** § 23(1). */
    @CommandHandler
    void handle(PublishFactors command, Clock clock, Market market) {
        RoundDraft draft =
                state().require("publishing its factors", RoundStatus.DRAFT).draft();
        Refusal.ifAny(RoundTerms.factorDefects(market.rulebook(), state().setUp()));
        Map<Technology, ClassParameters> classes = draft.kind() == RoundKind.LONG_DURATION
                ? RoundTerms.longDurationClasses(market.rulebook())
                : draft.classes();
        apply(new RoundEvents.FactorsPublished(
                command.round(), new RoundState.PublishedFactors(MarketTime.dayOf(clock.instant()), classes)));
    }

    /** § 35. */
    @CommandHandler
    void handle(Announce command, Market market) {
        Round round = state().require("an announcement", RoundStatus.DRAFT)
                .terms(market)
                .round();
        RoundState.Announcement announcement = command.announcement();
        apply(new RoundEvents.NoticeIssued(id, announcement));
        apply(new RoundAnnounced(
                new Round(
                        id,
                        round.kind(),
                        round.bidDate(),
                        announcement.volume().rmw(),
                        round.classes(),
                        round.maxPrice(),
                        round.loadAllowanceRmw(),
                        round.entryCapacityRmw()),
                announcement.fee(),
                announcement.lotSeedHash(),
                announcement.announcedOn()));
    }

    @CommandHandler
    void handle(Close command) {
        RoundDraft draft = state().require("closing it", RoundStatus.BIDDING).draft();
        apply(new RoundEvents.BiddingEnded(id));
        apply(new RoundClosed(id, draft.kind(), draft.bidDate(), command.bids()));
    }

    /** § 48(2): only after the bid date. */
    @CommandHandler
    void handle(SignOpening command) {
        List<String> openers =
                state().require("the opening", RoundStatus.CLOSED).procedure().openedBy();
        SecondPerson.require(command.by(), openers);
        apply(new RoundEvents.OpeningSigned(id, command.by(), openers.size() + 1 == PEOPLE));
    }

    @CommandHandler
    void handle(RecordTrial command) {
        state().require("a trial clearing", RoundStatus.OPENED, RoundStatus.CLEARED, RoundStatus.APPROVED);
        apply(new RoundEvents.TrialCleared(id, command.trial()));
    }

    @CommandHandler
    void handle(Approve command) {
        RoundState.Procedure procedure =
                state().require("an approval", RoundStatus.CLEARED).procedure();
        RoundState.Trial trial = state().trial();
        if (!trial.fingerprint().equals(command.fingerprint())) {
            throw Refusal.conflict(
                    Finding.of("other-trial", "The current trial clearing has another result than the one named.")
                            .at("fingerprint")
                            .withRemedy("Read the current one."));
        }
        List<String> involved = Stream.of(procedure.openedBy(), List.of(trial.by()), procedure.approvedBy())
                .flatMap(List::stream)
                .toList();
        SecondPerson.require(command.by(), involved);
        apply(new RoundEvents.ApprovalSigned(
                id, command.by(), procedure.approvedBy().size() + 1 == PEOPLE));
    }

    /** § 51(1). */
    @CommandHandler
    void handle(Publish command) {
        state().require("publication", RoundStatus.APPROVED);
        apply(new RoundEvents.ResultPublished(id, command.outcome()));
    }

    @EventSourcingHandler
    void on(RoundEvents.Drafted event) {
        id = event.round();
        state = event.applyTo(state);
    }

    @EventSourcingHandler
    void on(RoundEvents.Change event) {
        state = event.applyTo(state());
    }

    private RoundState state() {
        return Objects.requireNonNull(state);
    }
}
