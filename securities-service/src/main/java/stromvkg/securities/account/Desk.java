package stromvkg.securities.account;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import stromvkg.events.securities.SecurityUsed;
import stromvkg.rules.common.Money;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.securities.Ground;
import stromvkg.rules.securities.SecurityKind;
import stromvkg.securities.ledger.Account;
import stromvkg.securities.ledger.Book;
import stromvkg.securities.ledger.Posting;
import stromvkg.securities.ledger.Purpose;
import stromvkg.securities.ledger.Reason;

/**
 * Books on one bid's account on one day. Each event goes to {@code events}, which folds it into the dossier at once.
 */
record Desk(Dues dues, Today today, Consumer<Object> events) {

    Dossier dossier() {
        return dues.dossier();
    }

    Deposits deposits() {
        return dossier().deposits();
    }

    BidId bid() {
        return dossier().bid;
    }

    BidderId bidder() {
        return dues.terms().bidder();
    }

    void emit(Object event) {
        events.accept(event);
    }

    String nextPostingId() {
        return Posting.id("bid:" + bid(), dossier().postings.size() + 1);
    }

    void post(Account debit, Account credit, Money amount, Posting.Cause cause) {
        post(today.date(), debit, credit, amount, cause);
    }

    /** Books an amount, unless it is 0, with the holder of the purpose that one of the accounts names. */
    void post(LocalDate valueOn, Account debit, Account credit, Money amount, Posting.Cause cause) {
        if (amount.signum() != 0) {
            Purpose purpose = Objects.requireNonNull(debit.purpose() != null ? debit.purpose() : credit.purpose());
            emit(new AccountEvent.Booked(
                    bid(),
                    new Posting(
                            nextPostingId(),
                            dues.holder(purpose),
                            valueOn,
                            today.date(),
                            debit,
                            credit,
                            amount,
                            cause)));
        }
    }

    /** § 46: cash becomes a refund, and a guarantee leaves the holder's custody. */
    void giveBack(Account lot, Money amount, Ground ground) {
        post(
                lot,
                lot.inCash() ? lot.in(Book.REFUNDS) : Account.of(Book.GUARANTEES),
                amount,
                cause(Reason.RETURNED, ground, null));
    }

    /**
     * § 47: takes up to an amount from the chosen lots: the present party's before a predecessor's, cash before
     * guarantees, and those of insolvent guarantors last.
     *
     * @return how much was taken
     */
    Money use(SecurityKind kind, Money upTo, Predicate<Account> liable, Ground ground, @Nullable String claim) {
        Deposits deposits = deposits();
        Map<Account, Money> lots = deposits.lots(Purpose.of(kind));
        Money taken = Money.ZERO;
        for (Account lot : lots.keySet().stream()
                .filter(liable)
                .sorted(Comparator.comparing((Account account) -> !deposits.isSound(account))
                        .thenComparing(account -> !bidder().equals(account.party()))
                        .thenComparing(account -> !account.inCash()))
                .toList()) {
            Money part = upTo.minus(taken).min(Objects.requireNonNull(lots.get(lot)));
            post(lot, lot.in(Book.PROCEEDS), part, cause(Reason.USED, ground, claim));
            if (!lot.inCash()) {
                post(
                        lot.in(Book.CALLED_GUARANTEES),
                        Account.of(Book.GUARANTEES),
                        part,
                        cause(Reason.GUARANTEE_CALLED, ground, claim));
            }
            taken = taken.plus(part);
        }
        // The settlement service awaits an answer to each claim, even if nothing was left to take.
        if (taken.signum() > 0 || claim != null) {
            emit(new SecurityUsed(
                    bid(), bidder(), kind, taken, ground.code(), dues.rules().section(ground), claim, today.date()));
        }
        return taken;
    }

    private Posting.Cause cause(Reason reason, Ground ground, @Nullable String source) {
        return new Posting.Cause(reason, ground, dues.rules().section(ground), source, null);
    }
}
