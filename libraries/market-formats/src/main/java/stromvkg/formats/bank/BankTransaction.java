package stromvkg.formats.bank;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.Money;

/**
 * One booked transaction.
 *
 * @param id the same whenever the same transaction is read again, also from another statement or version
 * @param account the IBAN, or another number, of the account that the statement is for
 * @param amount what the account gained; negative for a debit
 * @param charges what the bank kept: the payer sent {@code amount + charges}; the whole of a charge booked by itself
 * @param reference the structured reference, or else the payer's text
 * @param text all that the payer and the bank wrote about it
 * @param batchId the id of the payment order that it belongs to
 * @param reversal whether the bank undoes an earlier booking with it
 */
public record BankTransaction(
        String id,
        String account,
        LocalDate bookedOn,
        Money amount,
        String currency,
        Money charges,
        String reference,
        String text,
        @Nullable String counterparty,
        @Nullable String counterpartyIban,
        @Nullable String endToEndId,
        @Nullable String batchId,
        boolean reversal) {

    /** The payment references with fitting check digits that it carries. */
    public List<PaymentReference> paymentReferences() {
        return PaymentReference.findIn(text + " " + Objects.requireNonNullElse(endToEndId, ""));
    }

    public boolean inEuros() {
        return currency.equals("EUR");
    }

    /** Whether it is nothing but a charge of the bank. */
    public boolean onlyCharges() {
        return charges.signum() > 0 && amount.plus(charges).signum() == 0;
    }
}
