package stromvkg.settlement.document;

import java.time.LocalDate;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.Money;

/**
 * A booking on a document's account.
 *
 * @param amount by how much less is open after it; below 0 where it reverses a payment
 * @param on the day on which it took effect
 * @param reference the payment, payment file or other document that it came from
 */
public record Entry(Means means, Money amount, LocalDate on, String reference) {
    /** How an amount was settled. */
    public enum Means implements Coded {
        /** The provider paid. */
        PAYMENT,
        /** The TSO paid. */
        PAYOUT,
        /** § 82(2): arrears were set off against remuneration and premiums. */
        SET_OFF,
        /** § 47(3): it was taken from the security. */
        SECURITY,
        /** A later document on the same matter took back what had not been paid yet. */
        CORRECTION
    }
}
