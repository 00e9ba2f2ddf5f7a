package stromvkg.settlement.payment;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.Money;
import stromvkg.rules.market.ControlZone;
import stromvkg.settlement.document.Entry;

/**
 * Money that came in, and where it went.
 *
 * @param amount below 0 where the bank took an earlier credit back
 * @param unassigned what is left of it, with the same sign
 * @param note why it was set aside, or the payment file that refunded it
 */
public record PaymentView(
        String id,
        ControlZone zone,
        Entry.Means means,
        Money amount,
        LocalDate bookedOn,
        @Nullable String payer,
        @Nullable String payerIban,
        String text,
        Status status,
        Money unassigned,
        List<Assignment> assignments,
        @Nullable String note) {

    /** Where a payment stands. */
    public enum Status implements Coded {
        /** Some of it waits for staff. */
        UNMATCHED,
        ASSIGNED,
        /** The rest goes back to the payer with the next payment file. */
        TO_REFUND,
        REFUNDED,
        /** The rest is no matter of the settlement. */
        SET_ASIDE
    }

    /** The part of a payment that went to one document. */
    public record Assignment(String number, Money amount) {}

    static PaymentView of(Payment.Receipt receipt) {
        return new PaymentView(
                receipt.id(),
                receipt.zone(),
                receipt.means(),
                receipt.amount(),
                receipt.bookedOn(),
                receipt.payer(),
                receipt.payerIban(),
                receipt.text(),
                Status.UNMATCHED,
                receipt.amount(),
                List.of(),
                null);
    }

    PaymentView with(Assignment assignment) {
        Money left = unassigned.minus(assignment.amount());
        return new PaymentView(
                id,
                zone,
                means,
                amount,
                bookedOn,
                payer,
                payerIban,
                text,
                left.signum() == 0 ? Status.ASSIGNED : status,
                left,
                Stream.concat(assignments.stream(), Stream.of(assignment)).toList(),
                note);
    }

    PaymentView with(Status next, @Nullable String why) {
        return new PaymentView(
                id, zone, means, amount, bookedOn, payer, payerIban, text, next, unassigned, assignments, why);
    }
}
