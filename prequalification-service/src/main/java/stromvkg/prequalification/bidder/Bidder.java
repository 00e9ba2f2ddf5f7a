package stromvkg.prequalification.bidder;

import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import java.time.Clock;
import java.time.Instant;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.modelling.command.AggregateRoot;
import org.axonframework.modelling.command.TargetAggregateIdentifier;
import org.jspecify.annotations.Nullable;
import stromvkg.events.EventType;
import stromvkg.events.prequalification.BidderRecorded;
import stromvkg.formats.json.Json;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.Market;
import stromvkg.rules.prequalification.ApplicationCheck;
import stromvkg.rules.prequalification.BidderDetails;
import tools.jackson.databind.JsonNode;

/** Registered once by one of its users, and changed whenever its details do (§ 27(2)). */
@AggregateRoot(type = "bidder")
public class Bidder {
    /** The details, with the reference of the contact in the vault. */
    public record Entry(BidderDetails details, String contact, boolean contactSuffices, String by) {}

    record Register(@TargetAggregateIdentifier BidderId id, Entry entry) {}

    record Change(@TargetAggregateIdentifier BidderId id, Entry entry) {}

    /**
     * A bidder has given or changed its details.
     *
     * @param altered whether a detail that was there is now another (§ 34(2))
     */
    @EventType("prequalification.bidder-details-given")
    public record DetailsGiven(BidderId id, Entry entry, boolean altered, Instant at) {}

    @EventType("prequalification.contact-erased")
    record ContactErased(BidderId id, String by) {}

    @AggregateIdentifier
    @SuppressWarnings("NullAway.Init") // set by the first event
    private BidderId id;

    private @Nullable BidderDetails details;

    Bidder() {}

    @CommandHandler
    Bidder(Register command, Market market, Clock clock) {
        record(command.id(), command.entry(), market, clock);
    }

    @CommandHandler
    void handle(Change command, Market market, Clock clock) {
        record(id, command.entry(), market, clock);
    }

    @EventSourcingHandler
    void on(DetailsGiven event) {
        id = event.id();
        details = event.entry().details();
    }

    private void record(BidderId bidder, Entry entry, Market market, Clock clock) {
        BidderDetails given = entry.details();
        apply(new DetailsGiven(bidder, entry, details != null && alters(details, given), clock.instant()));
        apply(new BidderRecorded(
                bidder,
                given.name(),
                given.addressForInvoices(),
                given.invoiceEmail(),
                given.iban(),
                given.bic(),
                given.taxId(),
                given.vatId(),
                ApplicationCheck.missing(market, given, entry.contactSuffices()).isEmpty(),
                clock.instant()));
    }

    private static boolean alters(BidderDetails earlier, BidderDetails now) {
        JsonNode after = Json.MAPPER.valueToTree(now);
        JsonNode before = Json.MAPPER.valueToTree(earlier);
        return !now.declarations().containsAll(earlier.declarations())
                || before.properties().stream()
                        .anyMatch(field -> !field.getKey().equals("declarations")
                                && !field.getValue().isNull()
                                && !field.getValue().equals(after.get(field.getKey())));
    }
}
