package stromvkg.settlement.payment;

import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import java.time.LocalDate;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.modelling.command.AggregateRoot;
import org.axonframework.modelling.command.TargetAggregateIdentifier;
import org.jspecify.annotations.Nullable;
import stromvkg.events.EventType;
import stromvkg.formats.bank.BankAccount;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.ControlZone;
import stromvkg.settlement.document.Entry;

/** Money is received, then assigned to documents. A rest that fits none is refunded or set aside. */
@AggregateRoot(type = "payment")
class Payment {
    record Receipt(
            String id,
            ControlZone zone,
            Entry.Means means,
            Money amount,
            LocalDate bookedOn,
            @Nullable String payer,
            @Nullable String payerIban,
            String text) {}

    record Receive(@TargetAggregateIdentifier String id, Receipt receipt) {}

    record Assign(@TargetAggregateIdentifier String id, PaymentView.Assignment assignment) {}

    record Dispose(
            @TargetAggregateIdentifier String id,
            PaymentView.Status status,
            @Nullable String note) {}

    @EventType("settlement.payment-received")
    record Received(Receipt receipt) {}

    @EventType("settlement.payment-assigned")
    record Assigned(String id, PaymentView.Assignment assignment) {}

    @EventType("settlement.payment-disposed")
    record Disposed(
            String id, PaymentView.Status status, @Nullable String note) {}

    @AggregateIdentifier
    private String id;

    private PaymentView state;

    @SuppressWarnings("NullAway.Init") // Axon replays the events into it
    Payment() {}

    @SuppressWarnings("NullAway.Init")
    @CommandHandler
    Payment(Receive command) {
        apply(new Received(command.receipt()));
    }

    @CommandHandler
    void handle(Assign command) {
        require(PaymentView.Status.UNMATCHED);
        Money amount = command.assignment().amount();
        if (amount.signum() != state.amount().signum()
                || amount.euros().abs().compareTo(state.unassigned().euros().abs()) > 0) {
            throw Refusal.conflict(Finding.of(
                    "amount-does-not-fit", "Of this payment, " + state.unassigned() + " EUR are left to assign."));
        }
        apply(new Assigned(id, command.assignment()));
    }

    @CommandHandler
    void handle(Dispose command) {
        require(
                command.status() == PaymentView.Status.REFUNDED
                        ? PaymentView.Status.TO_REFUND
                        : PaymentView.Status.UNMATCHED);
        boolean refundable = state.payerIban() != null
                && state.amount().signum() > 0
                && new BankAccount("payer", state.payerIban(), null).defects().isEmpty();
        if (command.status() == PaymentView.Status.TO_REFUND && !refundable) {
            throw Refusal.conflict(Finding.of(
                    "not-refundable",
                    "A refund goes only to the account that the money came from, and none is known."));
        }
        apply(new Disposed(id, command.status(), command.note()));
    }

    private void require(PaymentView.Status status) {
        if (state.status() != status) {
            throw Refusal.conflict(Finding.of(
                    "payment-closed", "The payment is " + state.status().code() + "."));
        }
    }

    @EventSourcingHandler
    void on(Received event) {
        id = event.receipt().id();
        state = PaymentView.of(event.receipt());
    }

    @EventSourcingHandler
    void on(Assigned event) {
        state = state.with(event.assignment());
    }

    @EventSourcingHandler
    void on(Disposed event) {
        state = state.with(event.status(), event.note());
    }
}
