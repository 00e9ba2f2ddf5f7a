package stromvkg.securities.bank;

import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.modelling.command.AggregateRoot;
import org.axonframework.modelling.command.TargetAggregateIdentifier;
import stromvkg.chassis.time.MarketClock;
import stromvkg.events.EventType;
import stromvkg.formats.bank.BankTransaction;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.securities.Holder;
import stromvkg.securities.ledger.Account;
import stromvkg.securities.ledger.Book;
import stromvkg.securities.ledger.Journalled;
import stromvkg.securities.ledger.Posting;

/**
 * One transaction of a holder's bank account. It is booked to the suspense account on import, and leaves that, whole or
 * in parts, for a bid's account or another book. A reversal brings a part back.
 */
@AggregateRoot(type = "transaction")
public class BankItem {
    /** The statement is the hash of the file that it came from. */
    record Import(@TargetAggregateIdentifier String id, Holder holder, BankTransaction bank, String statement) {}

    /** Takes a part out of suspense for a posting that a bid's account makes; a negative part comes back. */
    record Assign(@TargetAggregateIdentifier String id, Money amount) {}

    /** Moves an amount, signed like the transaction, from one book to another. */
    public record Move(@TargetAggregateIdentifier String id, Book from, Book to, Money amount, Posting.Cause cause) {}

    record Reverse(@TargetAggregateIdentifier String id, String posting, String note) {}

    record Query(@TargetAggregateIdentifier String id, Mismatch mismatch) {}

    @EventType("securities.transaction-imported")
    record Imported(String id, Holder holder, BankTransaction bank, String statement) {}

    @EventType("securities.transaction-booked")
    record Entered(String id, Posting posting) implements Journalled {}

    @EventType("securities.transaction-assigned")
    record Assigned(String id, Money amount) {}

    @EventType("securities.transaction-queried")
    record Queried(String id, Mismatch mismatch) {}

    @AggregateIdentifier
    @SuppressWarnings("NullAway.Init")
    private String id;

    private Holder holder = Holder.REGULATOR;
    private LocalDate bookedOn = LocalDate.MIN;
    private Money open = Money.ZERO;
    private final List<Posting> postings = new ArrayList<>();

    BankItem() {}

    @CommandHandler
    BankItem(Import command) {
        apply(new Imported(command.id(), command.holder(), command.bank(), command.statement()));
    }

    @CommandHandler
    void handle(Assign command) {
        if (command.amount().signum() > 0) {
            requireOpen(command.amount());
        }
        apply(new Assigned(id, command.amount()));
    }

    @CommandHandler
    void handle(Move command, MarketClock clock) {
        if (command.from() == Book.SUSPENSE) {
            requireOpen(command.amount());
        }
        post(
                command.from() == Book.REFUNDS ? clock.today() : bookedOn,
                clock,
                command.from(),
                command.to(),
                command.amount(),
                command.cause());
    }

    @CommandHandler
    void handle(Reverse command, MarketClock clock) {
        Posting wrong = postings.stream()
                .filter(posting -> posting.id().equals(command.posting()))
                .findAny()
                .orElseThrow(() -> Refusal.notFound("posting", command.posting()));
        if (postings.stream()
                .anyMatch(posting -> wrong.id().equals(posting.cause().source()))) {
            throw Refusal.conflict(Finding.of("already-reversed", "The posting has been reversed before."));
        }
        Money refund = Money.sum(postings.stream().map(posting -> posting.creditTo(Account.of(Book.REFUNDS)::equals)));
        if (wrong.credit().book() == Book.REFUNDS && refund.compareTo(wrong.amount()) < 0) {
            throw Refusal.conflict(Finding.of("already-disposed-of", "The amount is in a pay-out.")
                    .withRemedy("If that is not yet released, cancel it first."));
        }
        apply(new Entered(id, wrong.reversal(nextPostingId(), clock.today(), command.note())));
    }

    @CommandHandler
    void handle(Query command) {
        apply(new Queried(id, command.mismatch()));
    }

    @EventSourcingHandler
    void on(Imported event) {
        id = event.id();
        holder = event.holder();
        bookedOn = event.bank().bookedOn();
    }

    @EventSourcingHandler
    void on(Entered event) {
        postings.add(event.posting());
        open = open.plus(event.posting().creditTo(Account.of(Book.SUSPENSE)::equals));
    }

    @EventSourcingHandler
    void on(Assigned event) {
        open = open.minus(event.amount());
    }

    private void requireOpen(Money amount) {
        if (amount.signum() != open.signum()
                || amount.euros().abs().compareTo(open.euros().abs()) > 0) {
            throw Refusal.conflict(Finding.of("more-than-open", "Of this transaction " + open + " EUR are open.")
                    .at("amount"));
        }
    }

    private void post(LocalDate valueOn, MarketClock clock, Book from, Book to, Money amount, Posting.Cause cause) {
        boolean forward = amount.signum() > 0;
        apply(new Entered(
                id,
                new Posting(
                        nextPostingId(),
                        holder,
                        valueOn,
                        clock.today(),
                        Account.of(forward ? from : to),
                        Account.of(forward ? to : from),
                        forward ? amount : amount.negate(),
                        cause)));
    }

    private String nextPostingId() {
        return Posting.id("transaction:" + id, postings.size() + 1);
    }
}
