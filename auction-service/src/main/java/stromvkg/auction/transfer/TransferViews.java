package stromvkg.auction.transfer;

import java.util.List;
import org.springframework.stereotype.Component;
import stromvkg.auction.obligation.Obligations;
import stromvkg.auction.obligation.RegisterEntry;
import stromvkg.auction.participant.Participants;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.time.MarketClock;
import stromvkg.events.prequalification.BidderRecorded;
import stromvkg.rules.common.Finding;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.obligation.Succession;
import stromvkg.rules.obligation.Transfer;
import stromvkg.rules.obligation.TransferProcedure;

/** Shows an application so that neither party learns what is only the other's business. */
@Component
class TransferViews {
    private final TransferFiles files;
    private final TransferReview review;
    private final Obligations obligations;
    private final Participants participants;
    private final MarketClock clock;
    private final TransferProcedure procedure;

    TransferViews(
            TransferFiles files,
            TransferReview review,
            Obligations obligations,
            Participants participants,
            MarketClock clock,
            Market market) {
        this.files = files;
        this.review = review;
        this.obligations = obligations;
        this.participants = participants;
        this.clock = clock;
        this.procedure = new TransferProcedure(market);
    }

    /** The defects that a caller may read: those of the acquirer's plants are not the giver's business. */
    static List<Finding> readable(List<Finding> defects, TransferFile file, Caller caller) {
        return caller.maySee(file.futureHolder(), file.zone())
                ? defects
                : defects.stream()
                        .map(defect -> defect.place() != null && defect.place().startsWith("replacements")
                                ? Finding.of(
                                        "replacement-defective",
                                        "The acquirer's replacing plants do not meet the conditions.")
                                : defect)
                        .distinct()
                        .toList();
    }

    TransferView of(Caller caller, String id) {
        return of(caller, files.visible(caller, id));
    }

    TransferView of(Caller caller, TransferFile file) {
        Transfer terms = file.terms();
        RegisterEntry entry = obligations.get(terms.obligation());
        Obligation obligation = entry.life().latest().obligation();
        TransferEvent.Closed outcome = file.outcome();
        TransferEvent.Received receipt = file.receipt();
        TransferReview.Verdict verdict = outcome == null
                ? review.of(file)
                : new TransferReview.Verdict(List.of(), List.of(), outcome.succession());
        boolean maySeeValue = file.hasConsentOf(file.giver()) || caller.maySee(file.giver(), file.zone());
        boolean maySeePlants = terms.replacements().isEmpty() || caller.maySee(file.futureHolder(), file.zone());
        Succession succession = maySeeValue && maySeePlants ? verdict.succession() : null;
        return new TransferView(
                file.id(),
                file.status(),
                terms,
                entry.awardNumber(),
                file.giver(),
                name(file.giver()),
                terms.acquirer() == null ? null : name(terms.acquirer()),
                file.applicant(),
                file.status() == TransferStatus.AWAITING_CONSENT ? file.counterparty() : null,
                file.zone(),
                file.appliedOn(),
                procedure.applyBy(terms.from()),
                receipt == null ? null : receipt.on(),
                receipt == null ? null : receipt.decideBy(),
                procedure.pledges(terms, obligation),
                file.pledges(),
                procedure.proofs(terms, obligation),
                file.documents(),
                readable(verdict.all(), file, caller),
                succession == null ? null : succession.changed().obligation(),
                succession == null ? List.of() : succession.derivations(),
                outcome == null ? null : outcome.on(),
                outcome == null ? null : outcome.reasons(),
                outcome == null ? null : outcome.section());
    }

    private String name(BidderId bidder) {
        return participants
                .bidder(bidder, clock.today())
                .map(BidderRecorded::name)
                .orElse(bidder.value());
    }
}
