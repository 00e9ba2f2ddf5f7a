package stromvkg.securities.account;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.securities.Guarantee;
import stromvkg.rules.securities.GuaranteeChecks;
import stromvkg.rules.securities.Holder;
import stromvkg.rules.securities.SecurityKind;
import stromvkg.rules.securities.SecurityRules;
import stromvkg.securities.account.Instruction.Receipt;
import stromvkg.securities.ledger.Account;
import stromvkg.securities.ledger.Book;
import stromvkg.securities.ledger.Posting;
import stromvkg.securities.ledger.Purpose;
import stromvkg.securities.ledger.Reason;

/** Takes instructions for a bid's account: refuses what does not fit, records the rest, and reviews the account. */
public final class Clerk {
    private final Desk desk;
    private final Dues dues;
    private final Dossier dossier;

    /** The consumer takes each event, and folds it into the dossier before it returns. */
    Clerk(SecurityRules rules, Dossier dossier, Today today, Consumer<Object> events) {
        this.dossier = dossier;
        this.dues = new Dues(rules, dossier);
        this.desk = new Desk(dues, today, events);
    }

    void follow(Instruction instruction) {
        instruction.carryOut(this);
        new Review(desk).run();
    }

    void note(Fact fact) {
        if (!dossier.factKeys.contains(fact.key())) {
            desk.emit(fact);
        }
    }

    void takeOver(AccountEvent.PartSplitOff part) {
        new Transfers(desk).takeOver(part);
    }

    void pay(Purpose purpose, BidderId party, Receipt receipt) {
        requireOwedTo(receipt.holder(), purpose);
        desk.post(
                receipt.valueOn(),
                Account.of(Book.SUSPENSE),
                Account.deposit(party, desk.bid(), purpose, null),
                receipt.amount(),
                Posting.Cause.of(Reason.PAYMENT, receipt.transaction()).noting(receipt.note()));
    }

    void payAsGuarantor(String guarantee, Receipt receipt) {
        AccountEvent.GuaranteeAccepted accepted = guarantee(guarantee);
        requireOwedTo(receipt.holder(), accepted.purpose());
        Account called = lot(accepted).in(Book.CALLED_GUARANTEES);
        Money owed = desk.deposits().balance(called::equals).negate();
        if (receipt.amount().compareTo(owed) > 0) {
            throw Refusal.conflict(
                    Finding.of("more-than-called", "The guarantor owes only " + owed + " EUR on this guarantee.")
                            .at("amount"));
        }
        desk.post(
                receipt.valueOn(),
                Account.of(Book.SUSPENSE),
                called,
                receipt.amount(),
                Posting.Cause.of(Reason.GUARANTOR_PAID, receipt.transaction()).noting(receipt.note()));
    }

    /** § 45(2) to (5). */
    void accept(Holder holder, String id, Purpose purpose, Guarantee deed, LocalDate receivedOn, List<Finding> known) {
        requireOwedTo(holder, purpose);
        SecurityKind kind = purpose.kind()
                .orElseThrow(() -> Refusal.invalid(
                        Finding.of("cash-only", "The " + purpose.english() + " is paid in cash, not by guarantee.")
                                .at("purpose")));
        if (dossier.closed.containsKey(purpose)) {
            throw Refusal.conflict(Finding.of("not-owed", "The " + purpose.english() + " is no longer owed.")
                    .at("purpose"));
        }
        SecurityRules rules = dues.rules();
        List<Finding> defects = new ArrayList<>(known);
        new GuaranteeChecks(rules.market())
                .defects(deed, kind, dues.terms().bidDate(), dues.terms().termYears())
                .forEach(defect -> defects.add(defect.at("deed." + defect.place())));
        if (receivedOn.isAfter(desk.today().date())) {
            defects.add(Finding.of("in-the-future", "The day of receipt lies in the future.")
                    .at("receivedOn"));
        }
        if (deed.expiresOn() != null && deed.expiresOn().isBefore(desk.today().date())) {
            defects.add(Finding.of("expired", "The guarantee has expired.").at("deed.expiresOn"));
        }
        if (rules.replacementInCashOnly()
                && !desk.deposits().sound(purpose).equals(desk.deposits().held(purpose))) {
            defects.add(Finding.of("cash-only", "Only cash can replace the guarantee of an insolvent guarantor.")
                    .under(rules.section("replacement-in-cash-only")));
        }
        Refusal.ifAny(defects);
        AccountEvent.GuaranteeAccepted accepted =
                new AccountEvent.GuaranteeAccepted(desk.bid(), id, purpose, desk.bidder(), deed, receivedOn);
        desk.emit(accepted);
        desk.post(
                receivedOn,
                Account.of(Book.GUARANTEES),
                lot(accepted),
                deed.amount(),
                Posting.Cause.of(Reason.GUARANTEE_GIVEN, deed.number()));
    }

    /** § 45(4). A guarantee that has gone back, or whose guarantor is known to be insolvent, needs no replacement. */
    void recordInsolvency(String guarantee, LocalDate knownOn) {
        AccountEvent.GuaranteeAccepted accepted = guarantee(guarantee);
        if (!dossier.insolvencies.containsKey(guarantee)
                && desk.deposits().balance(lot(accepted)::equals).signum() > 0) {
            Purpose purpose = accepted.purpose();
            desk.emit(new AccountEvent.InsolvencyRecorded(
                    desk.bid(), guarantee, purpose, knownOn, desk.deposits().held(purpose)));
        }
    }

    void refund(Account refund, Money amount, String payout) {
        Account payouts = Account.of(Book.PAYOUTS);
        if (amount.signum() < 0) {
            desk.post(payouts, refund, amount.negate(), Posting.Cause.of(Reason.REVERSAL, payout));
        } else if (refund.book() == Book.REFUNDS
                && desk.deposits().balance(refund::equals).compareTo(amount) >= 0) {
            desk.post(refund, payouts, amount, Posting.Cause.of(Reason.PAYOUT_PREPARED, payout));
        } else {
            throw Refusal.conflict(
                    Finding.of("no-such-refund", "No refund of " + amount + " EUR is due for " + desk.bid() + "."));
        }
    }

    /** Undoes a payment or a guarantee that was recorded by mistake, as far as nothing final has come of it. */
    void reverse(Holder holder, String id, String note) {
        Posting wrong = dossier.postings.stream()
                .filter(posting -> posting.id().equals(id) && posting.holder() == holder)
                .findAny()
                .orElseThrow(() -> Refusal.notFound("posting", id));
        if (!Set.of(Reason.PAYMENT, Reason.GUARANTEE_GIVEN, Reason.GUARANTOR_PAID)
                .contains(wrong.cause().reason())) {
            throw Refusal.conflict(Finding.of(
                    "not-reversible",
                    "Only the entry of a payment or a guarantee can be reversed; the rest follows from the law."));
        }
        if (dossier.postings.stream()
                .anyMatch(posting ->
                        id.equals(posting.cause().source()) && posting.cause().reason() == Reason.REVERSAL)) {
            throw Refusal.conflict(Finding.of("already-reversed", "The posting has been reversed before."));
        }
        Account lot = wrong.credit();
        if (lot.book() == Book.DEPOSITS) {
            recall(lot, wrong.amount(), note);
        }
        desk.emit(new AccountEvent.Booked(
                desk.bid(), wrong.reversal(desk.nextPostingId(), desk.today().date(), note)));
        // Cash that was let go on the strength of the wrong entry is needed again.
        Purpose purpose = Objects.requireNonNull(lot.purpose());
        desk.deposits().open(Book.REFUNDS).forEach((refund, amount) -> {
            if (refund.purpose() == purpose) {
                takeBack(refund, refund.in(Book.DEPOSITS), amount.min(dues.outstanding(purpose)), note);
            }
        });
        for (SecurityKind kind : dues.dueAfterAward()) {
            LocalDate dueOn = dues.due(Purpose.of(kind)).day();
            if (Purpose.of(kind) == purpose
                    && dossier.missingAtDeadline.containsKey(kind)
                    && !desk.today().isClosed(holder, dueOn)
                    && !dues.reachedBy(Purpose.of(kind), dueOn)) {
                desk.emit(new AccountEvent.DeadlineReopened(desk.bid(), kind));
            }
        }
    }

    /** Fills a deposit up to an amount from what was passed on from it and has not left the holder. */
    private void recall(Account lot, Money amount, String note) {

        List<Account> sources = new ArrayList<>(List.of(lot.in(Book.REFUNDS)));
        dossier.postings.stream()
                .filter(posting -> posting.cause().reason() == Reason.REALLOCATED
                        && posting.debit().equals(lot))
                .findAny()
                .ifPresent(posting -> sources.addAll(List.of(posting.credit().in(Book.REFUNDS), posting.credit())));
        Money lacking = amount.minus(desk.deposits().balance(lot::equals));
        if (lacking.compareTo(desk.deposits().balance(sources::contains)) > 0) {
            throw Refusal.conflict(
                    Finding.of("already-disposed-of", "The amount has been used, kept, released, moved or paid out.")
                            .withRemedy("If it is in a pay-out that is not yet released, cancel that first."));
        }
        for (Account source : sources) {
            Money part = lacking.min(desk.deposits().balance(source::equals)).max(Money.ZERO);
            takeBack(source, lot, part, note);
            lacking = lacking.minus(part);
        }
    }

    /** What was passed on counted from its value date, and has to stop counting from that day. */
    private void takeBack(Account source, Account lot, Money amount, String note) {
        LocalDate valueOn = dossier.postings.stream()
                .filter(posting ->
                        posting.credit().equals(source) && posting.debit().equals(lot))
                .map(Posting::valueOn)
                .reduce(desk.today().date(), (earlier, later) -> later);
        desk.post(
                valueOn,
                source,
                lot,
                amount,
                Posting.Cause.of(Reason.REVERSAL, null).noting(note));
    }

    private void requireOwedTo(Holder holder, Purpose purpose) {
        if (dossier.terms().isEmpty() || !dues.purposes().contains(purpose)) {
            throw Refusal.conflict(
                    Finding.of("not-owed", "No " + purpose.english() + " is owed for " + desk.bid() + ".")
                            .at("purpose"));
        }
        if (dues.holder(purpose) != holder) {
            throw Refusal.conflict(Finding.of(
                            "other-holder",
                            "The " + purpose.english() + " goes to "
                                    + dues.holder(purpose).title() + ".")
                    .under(dues.rules().section("bid-security-holder"))
                    .at("purpose"));
        }
    }

    private AccountEvent.GuaranteeAccepted guarantee(String id) {
        return Optional.ofNullable(dossier.guarantees.get(id)).orElseThrow(() -> Refusal.notFound("guarantee", id));
    }

    private Account lot(AccountEvent.GuaranteeAccepted accepted) {
        return Account.deposit(accepted.party(), desk.bid(), accepted.purpose(), accepted.id());
    }
}
