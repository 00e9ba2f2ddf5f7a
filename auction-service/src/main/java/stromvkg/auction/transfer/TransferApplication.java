package stromvkg.auction.transfer;

import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.modelling.command.AggregateRoot;
import org.axonframework.modelling.command.TargetAggregateIdentifier;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.Market;
import stromvkg.rules.obligation.Succession;
import stromvkg.rules.obligation.Transfer;
import stromvkg.rules.obligation.TransferProcedure;

/**
 * § 60: an application for approval.
 *
 * <p>Either party applies, and it is received once the other has consented. Until it is closed, both can add
 * documents. It is closed once: approved, refused, withdrawn or expired.
 */
@AggregateRoot(type = "transfer")
class TransferApplication {
    private static final int MAX_DOCUMENTS = 50;

    record ApplyFor(
            @TargetAggregateIdentifier String id,
            Transfer terms,
            BidderId giver,
            BidderId applicant,
            ControlZone zone,
            List<TransferProcedure.Pledge> pledges) {}

    record Consent(
            @TargetAggregateIdentifier String id,
            BidderId party,
            Transfer terms,
            List<TransferProcedure.Pledge> pledges) {}

    record FileDocument(@TargetAggregateIdentifier String id, TransferDocument document) {}

    record Expire(@TargetAggregateIdentifier String id, LocalDate on, String section) {}

    record Close(
            @TargetAggregateIdentifier String id,
            TransferStatus status,
            @Nullable String reasons,
            @Nullable String section,
            @Nullable Succession succession) {}

    @SuppressWarnings("NullAway.Init") // the first event sets it
    @AggregateIdentifier
    private String id;

    @SuppressWarnings("NullAway.Init") // the first event sets it
    private TransferFile file;

    TransferApplication() {}

    @CommandHandler
    TransferApplication(ApplyFor command, Market market, Clock clock) {
        LocalDate today = MarketTime.dayOf(clock.instant());
        apply(new TransferEvent.AppliedFor(
                command.id(),
                command.terms(),
                command.giver(),
                command.applicant(),
                command.zone(),
                command.pledges(),
                today));
        if (command.terms().acquirer() == null) {
            apply(new TransferEvent.Received(command.id(), today, new TransferProcedure(market).decideBy(today)));
        }
    }

    @CommandHandler
    void handle(Consent command, Market market, Clock clock) {
        requireOpen();
        if (file.hasConsentOf(command.party())) {
            throw Refusal.conflict(Finding.of("already-consented", "You have already consented."));
        }
        LocalDate today = MarketTime.dayOf(clock.instant());
        apply(new TransferEvent.Consented(id, command.terms(), command.pledges()));
        apply(new TransferEvent.Received(id, today, new TransferProcedure(market).decideBy(today)));
    }

    @CommandHandler
    void handle(FileDocument command) {
        requireOpen();
        if (file.documents().stream()
                        .filter(document ->
                                document.from().equals(command.document().from()))
                        .count()
                >= MAX_DOCUMENTS) {
            throw Refusal.tooLarge(
                    Finding.of("too-many-documents", "A party hands in at most " + MAX_DOCUMENTS + " documents."));
        }
        apply(new TransferEvent.DocumentFiled(id, command.document()));
    }

    @CommandHandler
    void handle(Close command, Clock clock) {
        requireOpen();
        if (file.receipt() == null
                && (command.status() == TransferStatus.APPROVED || command.status() == TransferStatus.REFUSED)) {
            throw Refusal.conflict(Finding.of("consent-missing", file.counterparty() + " has not consented yet."));
        }
        apply(new TransferEvent.Closed(
                id,
                command.status(),
                MarketTime.dayOf(clock.instant()),
                command.reasons(),
                command.section(),
                command.succession()));
    }

    @CommandHandler
    void handle(Expire command) {
        requireOpen();
        apply(new TransferEvent.Closed(id, TransferStatus.EXPIRED, command.on(), null, command.section(), null));
    }

    private void requireOpen() {
        if (!file.status().isOpen()) {
            throw Refusal.conflict(Finding.of(
                    "transfer-closed", "The application is " + file.status().code() + "."));
        }
    }

    @EventSourcingHandler
    void on(TransferEvent.AppliedFor event) {
        id = event.id();
        file = TransferFile.of(event);
    }

    @EventSourcingHandler
    void on(TransferEvent event) {
        file = file.after(event);
    }
}
