package stromvkg.securities.bank;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.springframework.stereotype.Component;
import stromvkg.chassis.store.Commands;
import stromvkg.formats.bank.BankTransaction;
import stromvkg.formats.bank.PaymentReference;
import stromvkg.rules.common.Money;
import stromvkg.rules.market.BidId;
import stromvkg.rules.securities.Holder;
import stromvkg.securities.account.Accounts;
import stromvkg.securities.account.Dossiers;
import stromvkg.securities.account.Instruction;
import stromvkg.securities.ledger.Book;
import stromvkg.securities.ledger.Posting;
import stromvkg.securities.ledger.Reason;

/** § 45(1): finds what a transaction is for, and books it there. */
@Component
class Matching {
    private final Commands commands;
    private final Accounts accounts;
    private final Dossiers dossiers;
    private final ExpectedDebits expected;

    Matching(Commands commands, Accounts accounts, Dossiers dossiers, ExpectedDebits expected) {
        this.commands = commands;
        this.accounts = accounts;
        this.dossiers = dossiers;
        this.expected = expected;
    }

    /** Returns whether nothing of the transaction is left for staff. */
    boolean match(Holder holder, BankTransaction bank) {
        Optional<Mismatch> mismatch;
        if (bank.reversal()) {
            mismatch = Optional.of(Mismatch.BANK_REVERSAL);
        } else {
            mismatch = bank.amount().signum() > 0 ? credit(holder, bank) : debit(holder, bank);
        }
        mismatch.ifPresent(why -> commands.send(new BankItem.Query(bank.id(), why)));
        return mismatch.isEmpty();
    }

    /** Books a part of a credit on a bid's account. */
    void assign(BidId bid, Instruction.Receipt receipt, Instruction payment) {
        commands.send(new BankItem.Assign(receipt.transaction(), receipt.amount()));
        accounts.instruct(bid, payment);
    }

    private Optional<Mismatch> credit(Holder holder, BankTransaction bank) {
        Map<Dossiers.Target, Money> lacking = new LinkedHashMap<>();
        for (PaymentReference reference : bank.paymentReferences()) {
            dossiers.target(reference)
                    .ifPresent(target -> dossiers.find(target.bid())
                            .filter(dues -> dues.purposes().contains(target.purpose())
                                    && dues.holder(target.purpose()) == holder)
                            .ifPresent(dues -> lacking.put(target, dues.outstanding(target.purpose()))));
        }
        if (lacking.isEmpty()) {
            return Optional.of(bank.paymentReferences().isEmpty() ? Mismatch.NO_REFERENCE : Mismatch.UNKNOWN_REFERENCE);
        }
        if (lacking.size() == 1) {
            lacking.replaceAll((target, amount) -> bank.amount());
        } else if (!Money.sum(lacking.values().stream()).equals(bank.amount())) {
            return Optional.of(Mismatch.SEVERAL_REFERENCES);
        }
        lacking.forEach((target, amount) -> {
            if (amount.signum() > 0) {
                Instruction.Receipt receipt = new Instruction.Receipt(holder, bank.id(), amount, bank.bookedOn(), null);
                assign(target.bid(), receipt, new Instruction.Pay(target.purpose(), target.party(), receipt));
            }
        });
        return Optional.empty();
    }

    private Optional<Mismatch> debit(Holder holder, BankTransaction bank) {
        Money paidOut = bank.onlyCharges() ? Money.ZERO : expected.tickOff(holder, bank);
        if (paidOut.signum() == 0 && !bank.onlyCharges()) {
            return Optional.of(Mismatch.UNKNOWN_DEBIT);
        }
        move(bank, Book.PAYOUTS, paidOut.negate(), Reason.PAID_OUT);
        move(bank, Book.BANK_CHARGES, bank.amount().plus(paidOut), Reason.CLASSIFIED);
        return Optional.empty();
    }

    private void move(BankTransaction bank, Book to, Money amount, Reason reason) {
        if (amount.signum() != 0) {
            commands.send(new BankItem.Move(bank.id(), Book.SUSPENSE, to, amount, Posting.Cause.of(reason, bank.id())));
        }
    }
}
