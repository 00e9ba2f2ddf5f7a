package stromvkg.securities.account;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import stromvkg.events.EventType;
import stromvkg.rules.common.Money;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.securities.Ground;
import stromvkg.rules.securities.Guarantee;
import stromvkg.rules.securities.SecurityKind;
import stromvkg.rules.securities.Standing;
import stromvkg.securities.ledger.Account;
import stromvkg.securities.ledger.Journalled;
import stromvkg.securities.ledger.Posting;
import stromvkg.securities.ledger.Purpose;

/** What a bid's account records for itself. What it tells the other services is in {@code stromvkg.events.securities}. */
public interface AccountEvent {
    BidId bid();

    @EventType("securities.account-opened")
    record Opened(BidId bid) implements AccountEvent {}

    @EventType("securities.booked")
    record Booked(BidId bid, Posting posting) implements AccountEvent, Journalled {}

    /** A party has given a guarantee that passed the checks of § 45. */
    @EventType("securities.guarantee-accepted")
    record GuaranteeAccepted(
            BidId bid, String id, Purpose purpose, BidderId party, Guarantee deed, LocalDate receivedOn)
            implements AccountEvent {}

    /**
     * § 45(4): the guarantee no longer counts and is to be replaced.
     *
     * @param cover how much of the security stood, and has to stand again without it
     */
    @EventType("securities.insolvency-recorded")
    record InsolvencyRecorded(BidId bid, String guarantee, Purpose purpose, LocalDate knownOn, Money cover)
            implements AccountEvent {}

    @EventType("securities.replacement-judged")
    record ReplacementJudged(BidId bid, String guarantee) implements AccountEvent {}

    /** The verdict on a deadline after the award: nothing is missing of a security that came in time. */
    @EventType("securities.deadline-judged")
    record DeadlineJudged(BidId bid, SecurityKind kind, Money missing) implements AccountEvent {}

    /** A reversal has taken away what was posted, while the deadline still runs. */
    @EventType("securities.deadline-reopened")
    record DeadlineReopened(BidId bid, SecurityKind kind) implements AccountEvent {}

    /** Nothing is owed for this purpose any more, and whatever comes in for it goes back on this ground. */
    @EventType("securities.purpose-closed")
    record PurposeClosed(BidId bid, Purpose purpose, Ground ground) implements AccountEvent {}

    /** A transfer has taken effect; the award is what remains under this id. */
    @EventType("securities.transfer-made")
    record TransferMade(BidId bid, String transfer, Fact.Awarded award) implements AccountEvent {}

    /**
     * § 56(2): what a part that is split off takes along. The part's own account takes it over.
     *
     * @param on the day from which its deposits are the part's
     */
    @EventType("securities.part-split-off")
    record PartSplitOff(
            BidId bid,
            Fact.Awarded award,
            Standing.Completion completion,
            Map<SecurityKind, LocalDate> postedOn,
            List<SecurityKind> inTime,
            List<Lot> lots,
            @Nullable LocalDate on)
            implements AccountEvent {

        /** Cash or a share of a guarantee. */
        public record Lot(
                Account account,
                Money amount,
                @Nullable GuaranteeAccepted guarantee,
                @Nullable InsolvencyRecorded insolvency) {}
    }
}
