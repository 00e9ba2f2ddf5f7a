package stromvkg.auction.bid;

import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.modelling.command.AggregateRoot;
import org.axonframework.modelling.command.TargetAggregateIdentifier;
import org.jspecify.annotations.Nullable;
import stromvkg.chassis.approval.SecondPerson;
import stromvkg.events.EventType;
import stromvkg.events.auction.BidAwarded;
import stromvkg.events.auction.BidReceived;
import stromvkg.events.auction.BidRejected;
import stromvkg.events.auction.BidWithdrawn;
import stromvkg.rules.auction.RoundTerms;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.Round;
import stromvkg.rules.market.RoundId;

/**
 * A bid is placed, and may be withdrawn, until its bid date ends. Once the round's result is out, it is awarded or
 * rejected. A rejected bid is still awarded if one person records a final court order and another confirms it.
 */
@AggregateRoot(type = "bid")
public class SealedBid {
    record Place(@TargetAggregateIdentifier BidId bid, Round round, BidderId bidder, Submission submission) {}

    record Withdraw(@TargetAggregateIdentifier BidId bid, String receipt, Instant at) {}

    /** Awards a bid that stands. */
    public record Award(@TargetAggregateIdentifier BidId bid, BidAwarded award) {}

    /** Releases a bid that has not won. */
    public record Reject(
            @TargetAggregateIdentifier BidId bid, boolean excluded, boolean bidderExcluded, LocalDate publishedOn) {}

    /** Records a court's order, in place of any that is not yet confirmed. */
    public record RecordCourtOrder(
            @TargetAggregateIdentifier BidId bid, CourtOrder order, String by) {}

    /** Confirms the order, and so awards the bid. */
    public record ConfirmCourtOrder(
            @TargetAggregateIdentifier BidId bid, BidAwarded award, String by) {}

    @EventType("auction.bid-sealed")
    record Sealed(BidId bid, RoundId round, LocalDate bidDate, BidderId bidder, Submission submission) {}

    @EventType("auction.withdrawal-receipted")
    record WithdrawalReceipted(BidId bid, String receipt) {}

    @EventType("auction.court-order-recorded")
    record CourtOrderRecorded(BidId bid, CourtOrder order, String by) {}

    @SuppressWarnings("NullAway.Init") // the first event sets it
    @AggregateIdentifier
    private BidId id;

    private @Nullable Sealed placing;
    private BidStatus status = BidStatus.PLACED;
    private @Nullable String orderRecordedBy;

    SealedBid() {}

    /** § 37(1). */
    @CommandHandler
    SealedBid(Place command, Market market) {
        Round round = command.round();
        Submission submission = command.submission();
        requireInTime(market, round.bidDate(), submission.receivedAt());
        apply(new Sealed(command.bid(), round.id(), round.bidDate(), command.bidder(), submission));
        apply(new BidReceived(
                command.bid(),
                round.id(),
                round.kind(),
                round.bidDate(),
                command.bidder(),
                submission.controlZone(),
                submission.offer().termYears(),
                submission.reducedMw(),
                submission.offer().plantIds(),
                submission.fee(),
                submission.bidSecurity(),
                submission.receivedAt()));
    }

    /** § 40(2). */
    @CommandHandler
    void handle(Withdraw command, Market market) {
        requireInTime(market, placing().bidDate(), command.at());
        require(BidStatus.PLACED);
        apply(new WithdrawalReceipted(id, command.receipt()));
        apply(new BidWithdrawn(id, placing().round(), placing().bidder(), command.at()));
    }

    @CommandHandler
    void handle(Award command) {
        require(BidStatus.PLACED);
        apply(command.award());
    }

    @CommandHandler
    void handle(Reject command) {
        require(BidStatus.PLACED);
        apply(new BidRejected(
                id,
                placing().round(),
                placing().bidder(),
                command.excluded(),
                command.bidderExcluded(),
                command.publishedOn()));
    }

    /** § 83(1) sentence 4. */
    @CommandHandler
    void handle(RecordCourtOrder command) {
        require(BidStatus.NOT_AWARDED, BidStatus.EXCLUDED);
        apply(new CourtOrderRecorded(id, command.order(), command.by()));
    }

    @CommandHandler
    void handle(ConfirmCourtOrder command) {
        require(BidStatus.NOT_AWARDED, BidStatus.EXCLUDED);
        if (orderRecordedBy == null) {
            throw Refusal.conflict(Finding.of("no-court-order", "No court order is recorded for bid " + id + "."));
        }
        SecondPerson.require(command.by(), List.of(orderRecordedBy));
        apply(command.award());
    }

    @EventSourcingHandler
    void on(Sealed event) {
        id = event.bid();
        placing = event;
    }

    @EventSourcingHandler
    void on(BidWithdrawn event) {
        status = BidStatus.WITHDRAWN;
    }

    @EventSourcingHandler
    void on(BidAwarded event) {
        status = BidStatus.AWARDED;
    }

    @EventSourcingHandler
    void on(BidRejected event) {
        status = event.excluded() ? BidStatus.EXCLUDED : BidStatus.NOT_AWARDED;
    }

    @EventSourcingHandler
    void on(CourtOrderRecorded event) {
        orderRecordedBy = event.by();
    }

    static Finding late(Market market, LocalDate bidDate) {
        return Finding.of("bid-date-passed", "The bid date ended on " + bidDate + " at 24:00 German time.")
                .under(market.part(RoundTerms.PART).section("bid-deadline"));
    }

    private static void requireInTime(Market market, LocalDate bidDate, Instant at) {
        if (!at.isBefore(MarketTime.endOf(bidDate))) {
            throw Refusal.conflict(late(market, bidDate));
        }
    }

    private void require(BidStatus... allowed) {
        if (!List.of(allowed).contains(status)) {
            throw Refusal.conflict(Finding.of("wrong-stage", "Bid " + id + " has the status " + status.code() + "."));
        }
    }

    private Sealed placing() {
        return Objects.requireNonNull(placing);
    }
}
