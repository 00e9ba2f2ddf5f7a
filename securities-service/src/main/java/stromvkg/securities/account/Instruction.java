package stromvkg.securities.account;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.securities.Guarantee;
import stromvkg.rules.securities.Holder;
import stromvkg.securities.ledger.Account;
import stromvkg.securities.ledger.Purpose;

/** One thing to record on a bid's account. A {@link Review} follows each. */
public sealed interface Instruction {

    /** Checks the instruction against the dossier and records it, or throws a {@link Refusal}. */
    void carryOut(Clerk clerk);

    record Note(Fact fact) implements Instruction {
        @Override
        public void carryOut(Clerk clerk) {
            clerk.note(fact);
        }
    }

    /** Nothing has happened but that time has passed or books were closed. */
    record Reconsider() implements Instruction {
        @Override
        public void carryOut(Clerk clerk) {}
    }

    record Pay(Purpose purpose, BidderId party, Receipt receipt) implements Instruction {
        @Override
        public void carryOut(Clerk clerk) {
            clerk.pay(purpose, party, receipt);
        }
    }

    record PayAsGuarantor(String guarantee, Receipt receipt) implements Instruction {
        @Override
        public void carryOut(Clerk clerk) {
            clerk.payAsGuarantor(guarantee, receipt);
        }
    }

    /** The defects are those that only a look beyond this bid shows; they are refused together with its own. */
    record GiveGuarantee(
            Holder holder, String id, Purpose purpose, Guarantee deed, LocalDate receivedOn, List<Finding> defects)
            implements Instruction {
        @Override
        public void carryOut(Clerk clerk) {
            clerk.accept(holder, id, purpose, deed, receivedOn, defects);
        }
    }

    record RecordInsolvency(String guarantee, LocalDate knownOn) implements Instruction {
        @Override
        public void carryOut(Clerk clerk) {
            clerk.recordInsolvency(guarantee, knownOn);
        }
    }

    record Reverse(Holder holder, String posting, String note) implements Instruction {
        @Override
        public void carryOut(Clerk clerk) {
            clerk.reverse(holder, posting, note);
        }
    }

    /** Puts a refund into a pay-out, or with a negative amount takes it out again. */
    record Refund(Account refund, Money amount, String payout) implements Instruction {
        @Override
        public void carryOut(Clerk clerk) {
            clerk.refund(refund, amount, payout);
        }
    }

    record TakeOver(AccountEvent.PartSplitOff part) implements Instruction {
        @Override
        public void carryOut(Clerk clerk) {
            clerk.takeOver(part);
        }
    }

    /** Money that a holder's bank has booked, and that waits in the suspense account. */
    record Receipt(
            Holder holder,
            String transaction,
            Money amount,
            LocalDate valueOn,
            @Nullable String note) {}
}
