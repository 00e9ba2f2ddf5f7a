package stromvkg.securities.account;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import stromvkg.rules.common.Money;
import stromvkg.securities.ledger.Account;
import stromvkg.securities.ledger.Book;
import stromvkg.securities.ledger.Posting;
import stromvkg.securities.ledger.Purpose;
import stromvkg.securities.ledger.Reason;

/**
 * What the postings of a bid say about the cash and the guarantees that are held for it.
 *
 * @param insolvent the ids of the guarantees whose guarantor is insolvent
 */
public record Deposits(List<Posting> postings, Set<String> insolvent) {

    /** The credit balance of the chosen accounts. */
    public Money balance(Predicate<Account> accounts) {
        return Money.sum(postings.stream().map(posting -> posting.creditTo(accounts)));
    }

    /** The accounts of a book that have a credit balance, oldest first. */
    public Map<Account, Money> open(Book book) {
        Map<Account, Money> balances = new LinkedHashMap<>();
        for (Posting posting : postings) {
            balances.merge(posting.credit(), posting.amount(), Money::plus);
            balances.merge(posting.debit(), posting.amount().negate(), Money::plus);
        }
        balances.entrySet()
                .removeIf(entry ->
                        entry.getKey().book() != book || entry.getValue().signum() <= 0);
        return balances;
    }

    /** What is held for a purpose, by who gave it and how, oldest first. */
    Map<Account, Money> lots(Purpose purpose) {
        Map<Account, Money> lots = open(Book.DEPOSITS);
        lots.keySet().removeIf(account -> account.purpose() != purpose);
        return lots;
    }

    Money held(Purpose purpose) {
        return balance(of(purpose));
    }

    /** What is held, without the guarantees of insolvent guarantors. */
    Money sound(Purpose purpose) {
        return balance(of(purpose).and(this::isSound));
    }

    Money heldOn(Purpose purpose, LocalDate day) {
        return until(day).held(purpose);
    }

    /** The deposits as they stood at the end of a day. */
    Deposits until(LocalDate day) {
        return new Deposits(
                postings.stream()
                        .filter(posting -> !posting.valueOn().isAfter(day))
                        .toList(),
                insolvent);
    }

    /** The first day at whose end the amount was held. */
    Optional<LocalDate> reachedOn(Purpose purpose, Money amount) {
        return postings.stream()
                .filter(posting -> of(purpose).test(posting.credit()))
                .map(Posting::valueOn)
                .sorted()
                .filter(day -> heldOn(purpose, day).compareTo(amount) >= 0)
                .findFirst();
    }

    /** The last posting by which something was given for a purpose. */
    Optional<Posting> newest(Purpose purpose) {
        return postings.stream()
                .filter(posting -> of(purpose).test(posting.credit()))
                .reduce((earlier, later) -> later);
    }

    /** The sum that has left the deposits of a purpose for a reason. */
    Money left(Purpose purpose, Reason reason) {
        return Money.sum(postings.stream()
                .filter(posting ->
                        posting.cause().reason() == reason && of(purpose).test(posting.debit()))
                .map(Posting::amount));
    }

    /** What was returned, less the returns that a reversal has taken back. */
    Money returned(Purpose purpose) {
        return left(purpose, Reason.RETURNED)
                .minus(Money.sum(postings.stream()
                        .filter(posting -> posting.debit().book() == Book.REFUNDS
                                && of(purpose).test(posting.credit()))
                        .map(Posting::amount)));
    }

    boolean isSound(Account account) {
        return account.guarantee() == null || !insolvent.contains(account.guarantee());
    }

    private static Predicate<Account> of(Purpose purpose) {
        return account -> account.book() == Book.DEPOSITS && account.purpose() == purpose;
    }
}
