package stromvkg.securities.payout;

import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.modelling.command.AggregateRoot;
import org.axonframework.modelling.command.TargetAggregateIdentifier;
import org.jspecify.annotations.Nullable;
import stromvkg.chassis.approval.SecondPerson;
import stromvkg.events.EventType;
import stromvkg.formats.bank.BankAccount;
import stromvkg.formats.bank.PaymentOrder;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.securities.Holder;
import stromvkg.securities.ledger.Account;

/**
 * A batch of refunds from one holder. It is prepared with its payees and amounts, which then never change, and is either
 * cancelled or released by a second person. Only a released one has a payment file.
 */
@AggregateRoot(type = "payout")
class Payout {
    /**
     * One transfer, and where its money comes from.
     *
     * @param refund the account of a bid that it empties
     * @param transaction the credit that it sends back
     */
    record Line(
            PaymentOrder.Transfer transfer,
            @Nullable Account refund,
            @Nullable String transaction) {}

    record Prepare(
            @TargetAggregateIdentifier String id, Holder holder, BankAccount debtor, List<Line> lines, String by) {}

    record Release(@TargetAggregateIdentifier String id, String by) {}

    record Cancel(@TargetAggregateIdentifier String id, String by) {}

    @EventType("securities.payout-prepared")
    record Prepared(String id, Holder holder, BankAccount debtor, List<Line> lines, String by, Instant at) {}

    @EventType("securities.payout-released")
    record Released(String id, String by, Instant at) {}

    @EventType("securities.payout-cancelled")
    record Cancelled(String id, String by) {}

    /** A fact from the bank, which the aggregate has no say in. */
    @EventType("securities.payout-confirmed")
    record Confirmed(String id, List<String> transfers, String transaction) {}

    @AggregateIdentifier
    @SuppressWarnings("NullAway.Init")
    private String id;

    private String preparedBy = "";
    private boolean decided;

    Payout() {}

    @CommandHandler
    Payout(Prepare command, Clock clock) {
        apply(new Prepared(
                command.id(), command.holder(), command.debtor(), command.lines(), command.by(), clock.instant()));
    }

    @CommandHandler
    void handle(Release command, Clock clock) {
        requireUndecided();
        SecondPerson.require(command.by(), List.of(preparedBy));
        apply(new Released(id, command.by(), clock.instant()));
    }

    @CommandHandler
    void handle(Cancel command) {
        requireUndecided();
        apply(new Cancelled(id, command.by()));
    }

    @EventSourcingHandler
    void on(Prepared event) {
        id = event.id();
        preparedBy = event.by();
    }

    @EventSourcingHandler
    void on(Released event) {
        decided = true;
    }

    @EventSourcingHandler
    void on(Cancelled event) {
        decided = true;
    }

    private void requireUndecided() {
        if (decided) {
            throw Refusal.conflict(Finding.of("already-decided", "The pay-out has been released or cancelled."));
        }
    }
}
