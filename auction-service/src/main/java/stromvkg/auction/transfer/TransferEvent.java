package stromvkg.auction.transfer;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import stromvkg.events.EventType;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.obligation.Succession;
import stromvkg.rules.obligation.Transfer;
import stromvkg.rules.obligation.TransferProcedure;

/** What happens to an application. */
sealed interface TransferEvent {
    String id();

    /** § 60(2). Applying is the applicant's consent. */
    @EventType("transfer.applied-for")
    record AppliedFor(
            String id,
            Transfer terms,
            BidderId giver,
            BidderId applicant,
            ControlZone zone,
            List<TransferProcedure.Pledge> pledges,
            LocalDate on)
            implements TransferEvent {}

    /** § 60(4) Nr. 1. An acquirer consents with its pledges, and may name its replacing plants. */
    @EventType("transfer.consented")
    record Consented(String id, Transfer terms, List<TransferProcedure.Pledge> pledges) implements TransferEvent {}

    /** § 60(3) sentence 2. */
    @EventType("transfer.received")
    record Received(String id, LocalDate on, LocalDate decideBy) implements TransferEvent {}

    @EventType("transfer.document-filed")
    record DocumentFiled(String id, TransferDocument document) implements TransferEvent {}

    /** § 60(1): the one outcome. Only an approval has a succession. */
    @EventType("transfer.closed")
    record Closed(
            String id,
            TransferStatus status,
            LocalDate on,
            @Nullable String reasons,
            @Nullable String section,
            @Nullable Succession succession)
            implements TransferEvent {}

    /** The last day for the consent, or for the approval, is over. */
    @EventType("transfer.time-ran-out")
    record TimeRanOut(String id) implements TransferEvent {}
}
