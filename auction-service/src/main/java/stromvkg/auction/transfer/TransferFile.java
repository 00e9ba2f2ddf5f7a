package stromvkg.auction.transfer;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stromvkg.chassis.security.Caller;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.obligation.Transfer;
import stromvkg.rules.obligation.TransferProcedure;

/**
 * All that is known of an application.
 *
 * @param zone that of the TSO which decides
 */
record TransferFile(
        String id,
        TransferStatus status,
        Transfer terms,
        BidderId giver,
        BidderId applicant,
        ControlZone zone,
        List<TransferProcedure.Pledge> pledges,
        LocalDate appliedOn,
        TransferEvent.@Nullable Received receipt,
        List<TransferDocument> documents,
        TransferEvent.@Nullable Closed outcome) {

    static TransferFile of(TransferEvent.AppliedFor event) {
        return new TransferFile(
                event.id(),
                TransferStatus.AWAITING_CONSENT,
                event.terms(),
                event.giver(),
                event.applicant(),
                event.zone(),
                event.pledges(),
                event.on(),
                null,
                List.of(),
                null);
    }

    TransferFile after(TransferEvent event) {
        if (event instanceof TransferEvent.Consented consent) {
            return new TransferFile(
                    id,
                    status,
                    consent.terms(),
                    giver,
                    applicant,
                    zone,
                    consent.pledges(),
                    appliedOn,
                    receipt,
                    documents,
                    outcome);
        }
        if (event instanceof TransferEvent.Received received) {
            return new TransferFile(
                    id,
                    TransferStatus.AWAITING_DECISION,
                    terms,
                    giver,
                    applicant,
                    zone,
                    pledges,
                    appliedOn,
                    received,
                    documents,
                    outcome);
        }
        if (event instanceof TransferEvent.DocumentFiled filed) {
            List<TransferDocument> all = Stream.concat(documents.stream(), Stream.of(filed.document()))
                    .toList();
            return new TransferFile(
                    id, status, terms, giver, applicant, zone, pledges, appliedOn, receipt, all, outcome);
        }
        if (event instanceof TransferEvent.Closed closed) {
            return new TransferFile(
                    id, closed.status(), terms, giver, applicant, zone, pledges, appliedOn, receipt, documents, closed);
        }
        return this;
    }

    BidderId futureHolder() {
        return Objects.requireNonNullElse(terms.acquirer(), giver);
    }

    /** The party that did not apply; for a mere replacement, the holder itself. */
    BidderId counterparty() {
        return applicant.equals(giver) ? futureHolder() : giver;
    }

    List<BidderId> parties() {
        return Stream.of(giver, futureHolder()).distinct().toList();
    }

    boolean hasConsentOf(BidderId party) {
        return receipt != null || applicant.equals(party);
    }

    boolean isVisibleTo(Caller caller) {
        return parties().stream().anyMatch(party -> caller.maySee(party, zone));
    }
}
