package stromvkg.settlement.document;

import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.modelling.command.AggregateRoot;
import org.axonframework.modelling.command.TargetAggregateIdentifier;
import stromvkg.events.EventType;
import stromvkg.events.settlement.ClaimOverdue;
import stromvkg.events.settlement.ClaimPaid;
import stromvkg.events.settlement.RemunerationPaid;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.Refusal;

/**
 * A document is issued once. Entries then reduce what is open until nothing is; a claim that is still open after its
 * day becomes overdue, and the security is called for the part that it covers.
 */
@AggregateRoot(type = "document")
public class Document {
    public record Issue(@TargetAggregateIdentifier String number, IssuedDocument document) {}

    public record Book(@TargetAggregateIdentifier String number, Entry entry) {}

    record DeclareOverdue(@TargetAggregateIdentifier String number) {}

    @EventType("settlement.document-issued")
    public record Issued(IssuedDocument document) {}

    @EventType("settlement.entry-booked")
    record Booked(String number, Entry entry) {}

    @EventType("settlement.document-overdue")
    record BecameOverdue(String number) {}

    @AggregateIdentifier
    private String number;

    private Account account;

    @SuppressWarnings("NullAway.Init") // Axon replays the events into it
    Document() {}

    @SuppressWarnings("NullAway.Init")
    @CommandHandler
    Document(Issue command) {
        apply(new Issued(command.document()));
    }

    @CommandHandler
    void handle(Book command) {
        Entry entry = command.entry();
        Money left = account.outstanding().minus(entry.amount());
        if (entry.amount().signum() == 0
                || left.signum() < 0
                || left.euros().compareTo(account.gross().euros().abs()) > 0) {
            throw Refusal.conflict(Finding.of(
                    "amount-does-not-fit",
                    entry.amount() + " EUR cannot be booked on " + number + ", of which " + account.outstanding()
                            + " EUR are open."));
        }
        apply(new Booked(number, entry));
        if (account.isClaim() && left.signum() == 0) {
            apply(new ClaimPaid(number, account.bid(), account.bidder(), entry.on()));
        }
        if (entry.means() == Entry.Means.PAYOUT
                && entry.amount().signum() > 0
                && account.remuneration().signum() > 0) {
            apply(new RemunerationPaid(
                    number, account.bid(), account.bidder(), account.year(), entry.amount(), entry.on()));
        }
    }

    @CommandHandler
    void handle(DeclareOverdue command) {
        if (account.status() != Account.Status.OPEN) {
            return;
        }
        apply(new BecameOverdue(command.number()));
        Money secured = account.secured().min(account.outstanding());
        if (secured.signum() > 0) {
            apply(new ClaimOverdue(number, account.bid(), account.bidder(), account.zone(), secured, account.dueOn()));
        }
    }

    @EventSourcingHandler
    void on(Issued event) {
        number = event.document().number();
        account = Account.of(event.document());
    }

    @EventSourcingHandler
    void on(Booked event) {
        account = account.with(event.entry());
    }

    @EventSourcingHandler
    void on(BecameOverdue event) {
        account = account.overdue();
    }
}
