package stromvkg.securities.payout;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import stromvkg.chassis.store.Commands;
import stromvkg.chassis.time.MarketClock;
import stromvkg.formats.bank.BankAccount;
import stromvkg.formats.bank.BankTransaction;
import stromvkg.formats.bank.PaymentOrder;
import stromvkg.formats.document.German;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Money;
import stromvkg.rules.securities.Holder;
import stromvkg.securities.account.Accounts;
import stromvkg.securities.account.Instruction;
import stromvkg.securities.bank.BankItem;
import stromvkg.securities.bank.Transactions;
import stromvkg.securities.ledger.Account;
import stromvkg.securities.ledger.Book;
import stromvkg.securities.ledger.Journal;
import stromvkg.securities.ledger.Posting;
import stromvkg.securities.ledger.Reason;
import stromvkg.securities.party.Bidders;

/** The cash that a holder owes back and has put in no pay-out yet. */
@Component
class Refunds {
    /**
     * One amount to go back: from a bid's account to the party's registered bank account, or from a credit to its payer.
     *
     * @param defects why it cannot be paid yet
     */
    record Refund(
            Money amount,
            String text,
            @Nullable BankAccount payee,
            @Nullable Account account,
            @Nullable String transaction,
            List<Finding> defects) {}

    private final Journal journal;
    private final Transactions transactions;
    private final Bidders bidders;
    private final Accounts accounts;
    private final Commands commands;
    private final MarketClock clock;

    Refunds(
            Journal journal,
            Transactions transactions,
            Bidders bidders,
            Accounts accounts,
            Commands commands,
            MarketClock clock) {
        this.journal = journal;
        this.transactions = transactions;
        this.bidders = bidders;
        this.accounts = accounts;
        this.commands = commands;
        this.clock = clock;
    }

    List<Refund> due(Holder holder) {
        List<Refund> due = new ArrayList<>();
        for (Journal.Balance row : journal.balances(holder, clock.today(), clock.today())) {
            Account account = row.account();
            if (account.book() == Book.REFUNDS
                    && account.party() != null
                    && row.balance().signum() > 0) {
                String text = "Rückzahlung "
                        + Objects.requireNonNull(account.purpose()).german() + " " + account.bid();
                due.add(refund(
                        row.balance(),
                        text,
                        bidders.bankAccount(account.party()).orElse(null),
                        account,
                        null));
            }
        }
        for (Transactions.Transaction credit : transactions.toSendBack(holder)) {
            BankTransaction bank = credit.bank();
            BankAccount payer = new BankAccount(
                    Objects.requireNonNullElse(bank.counterparty(), ""),
                    Objects.requireNonNull(bank.counterpartyIban()),
                    null);
            due.add(refund(
                    credit.toSendBack(),
                    "Rückzahlung Ihrer Überweisung vom " + German.date(bank.bookedOn()),
                    payer,
                    null,
                    credit.id()));
        }
        return due;
    }

    /** The transfers for all that can be paid; an amount above the limit of one transfer takes several. */
    List<Payout.Line> lines(Holder holder, String payout) {
        List<Payout.Line> lines = new ArrayList<>();
        for (Refund refund : due(holder)) {
            BankAccount payee = refund.payee();
            Money left = refund.amount();
            while (payee != null && refund.defects().isEmpty() && left.signum() > 0) {
                Money amount = left.min(PaymentOrder.MAX_AMOUNT);
                lines.add(new Payout.Line(
                        new PaymentOrder.Transfer(payout + "-" + (lines.size() + 1), payee, amount, refund.text()),
                        refund.account(),
                        refund.transaction()));
                left = left.minus(amount);
            }
        }
        return lines;
    }

    void reserve(Payout.Line line, String payout) {
        book(line, line.transfer().amount(), payout);
    }

    void free(Payout.Line line, String payout) {
        book(line, line.transfer().amount().negate(), payout);
    }

    private void book(Payout.Line line, Money amount, String payout) {
        Account refund = line.refund();
        if (refund != null) {
            accounts.instruct(Objects.requireNonNull(refund.bid()), new Instruction.Refund(refund, amount, payout));
        } else {
            commands.send(new BankItem.Move(
                    Objects.requireNonNull(line.transaction()),
                    Book.REFUNDS,
                    Book.PAYOUTS,
                    amount,
                    Posting.Cause.of(amount.signum() > 0 ? Reason.PAYOUT_PREPARED : Reason.REVERSAL, payout)));
        }
    }

    private static Refund refund(
            Money amount,
            String text,
            @Nullable BankAccount payee,
            @Nullable Account account,
            @Nullable String transaction) {
        return new Refund(
                amount,
                text,
                payee,
                account,
                transaction,
                payee == null
                        ? List.of(Finding.of("no-bank-account", "The party has registered no bank account."))
                        : payee.defects());
    }
}
