package stromvkg.securities.ledger;

import java.time.LocalDate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.Sha256;
import stromvkg.rules.securities.Ground;
import stromvkg.rules.securities.Holder;

/**
 * One double entry: the same amount in the debit of one account and in the credit of another. It never changes; a
 * mistake is undone by its {@link #reversal}.
 *
 * @param valueOn the day from which it counts, such as the bank's booking date
 * @param bookedOn the day on which it was recorded
 */
public record Posting(
        String id,
        Holder holder,
        LocalDate valueOn,
        LocalDate bookedOn,
        Account debit,
        Account credit,
        Money amount,
        Cause cause) {

    /**
     * What lies behind a posting.
     *
     * @param source what it stems from: a bank transaction, a claim, a pay-out, or the posting that it reverses
     * @param note a member of staff's explanation
     */
    public record Cause(
            Reason reason,
            @Nullable Ground ground,
            @Nullable String section,
            @Nullable String source,
            @Nullable String note) {
        public static Cause of(Reason reason, @Nullable String source) {
            return new Cause(reason, null, null, source, null);
        }

        public Cause noting(@Nullable String text) {
            return new Cause(reason, ground, section, source, text);
        }
    }

    public Posting {
        if (amount.signum() <= 0 || debit.equals(credit)) {
            throw new IllegalArgumentException("a posting moves an amount above 0 between two accounts");
        }
    }

    /** The id of the n-th posting of a bid, a bank transaction or a pay-out. */
    public static String id(String owner, int n) {
        return Sha256.of(owner).substring(0, 16) + "-" + n;
    }

    /** The posting that undoes this one from the same value date. */
    @SuppressWarnings("ArgumentSelectionDefectChecker") // The two sides change places on purpose.
    public Posting reversal(String newId, LocalDate today, String note) {
        return new Posting(
                newId,
                holder,
                valueOn,
                today,
                credit,
                debit,
                amount,
                Cause.of(Reason.REVERSAL, id).noting(note));
    }

    /** By how much it raises the credit balance of the chosen accounts. */
    public Money creditTo(Predicate<Account> accounts) {
        return (accounts.test(credit) ? amount : Money.ZERO).minus(accounts.test(debit) ? amount : Money.ZERO);
    }
}
