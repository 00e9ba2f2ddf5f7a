package stromvkg.auction.exclusion;

import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import java.time.Clock;
import java.time.LocalDate;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.modelling.command.AggregateRoot;
import org.axonframework.modelling.command.TargetAggregateIdentifier;
import stromvkg.events.EventType;
import stromvkg.rules.auction.AuctionCalendar;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.Market;

/** § 50(3): the regulator asks a bidder for documents on its owners and business, and notes when they have come. */
@AggregateRoot(type = "ownership-request")
class OwnershipRequest {
    record Ask(@TargetAggregateIdentifier String id, BidderId bidder, String documents) {}

    record NoteReceipt(@TargetAggregateIdentifier String id) {}

    @EventType("auction.ownership-documents-requested")
    record Requested(String id, BidderId bidder, String documents, LocalDate requestedOn, LocalDate dueOn) {}

    @EventType("auction.ownership-documents-received")
    record Received(String id, LocalDate receivedOn) {}

    @SuppressWarnings("NullAway.Init") // the first event sets it
    @AggregateIdentifier
    private String id;

    private boolean received;

    OwnershipRequest() {}

    @CommandHandler
    OwnershipRequest(Ask command, Clock clock, Market market) {
        if (command.documents().isBlank()) {
            throw Refusal.invalid(Finding.of("missing-field", "The request must name the documents.")
                    .at("documents"));
        }
        LocalDate today = MarketTime.dayOf(clock.instant());
        apply(new Requested(
                command.id(),
                command.bidder(),
                command.documents(),
                today,
                new AuctionCalendar(market).ownershipDocumentsBy(today)));
    }

    @CommandHandler
    void handle(NoteReceipt command, Clock clock) {
        if (received) {
            throw Refusal.conflict(Finding.of("wrong-stage", "The documents have already come."));
        }
        apply(new Received(id, MarketTime.dayOf(clock.instant())));
    }

    @EventSourcingHandler
    void on(Requested event) {
        id = event.id();
    }

    @EventSourcingHandler
    void on(Received event) {
        received = true;
    }
}
