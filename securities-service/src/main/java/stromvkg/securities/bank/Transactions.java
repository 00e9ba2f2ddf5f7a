package stromvkg.securities.bank;

import java.util.List;
import org.axonframework.eventhandling.EventHandler;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.view.ViewTable;
import stromvkg.formats.bank.BankTransaction;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.Money;
import stromvkg.rules.securities.Holder;
import stromvkg.securities.ledger.Account;
import stromvkg.securities.ledger.Book;
import stromvkg.securities.ledger.Posting;
import stromvkg.securities.ledger.Reason;

/** The transactions of the holders' bank accounts, and how much of each is still in suspense. */
@Projection
public class Transactions {
    /** Whether anything of a transaction is still in suspense. */
    public enum Status implements Coded {
        UNMATCHED,
        MATCHED
    }

    /**
     * A transaction in the books.
     *
     * @param open what is in suspense, signed like the transaction
     * @param toSendBack what is to go back to the payer and is in no pay-out yet
     * @param statement the SHA-256 of the file that it came from
     */
    public record Transaction(
            String id,
            Holder holder,
            Status status,
            Money open,
            Money toSendBack,
            @Nullable Mismatch mismatch,
            BankTransaction bank,
            String statement) {

        Transaction changed(Money suspense, Money refund, @Nullable Mismatch why) {
            Money left = open.plus(suspense);
            boolean matched = left.signum() == 0;
            return new Transaction(
                    id,
                    holder,
                    matched ? Status.MATCHED : Status.UNMATCHED,
                    left,
                    toSendBack.plus(refund),
                    matched ? null : why,
                    bank,
                    statement);
        }
    }

    final ViewTable<Transaction> table;

    Transactions(JdbcClient jdbc) {
        table = new ViewTable<>(jdbc, "view_transaction", Transaction.class);
    }

    public List<Transaction> toSendBack(Holder holder) {
        return table.where("holder", holder)
                .whereSql("(body->>'toSendBack')::numeric > 0")
                .list();
    }

    @EventHandler
    void on(BankItem.Imported event) {
        table.put(
                event.id(),
                new Transaction(
                        event.id(),
                        event.holder(),
                        Status.UNMATCHED,
                        Money.ZERO,
                        Money.ZERO,
                        null,
                        event.bank(),
                        event.statement()));
    }

    @EventHandler
    void on(BankItem.Entered event) {
        Posting posting = event.posting();
        table.update(
                event.id(),
                row -> row.changed(
                        posting.creditTo(Account.of(Book.SUSPENSE)::equals),
                        posting.creditTo(Account.of(Book.REFUNDS)::equals),
                        posting.cause().reason() == Reason.REVERSAL && row.mismatch() == null
                                ? Mismatch.REVERSED
                                : row.mismatch()));
    }

    @EventHandler
    void on(BankItem.Assigned event) {
        table.update(
                event.id(),
                row -> row.changed(
                        event.amount().negate(),
                        Money.ZERO,
                        event.amount().signum() < 0 ? Mismatch.REVERSED : row.mismatch()));
    }

    @EventHandler
    void on(BankItem.Queried event) {
        table.update(event.id(), row -> row.changed(Money.ZERO, Money.ZERO, event.mismatch()));
    }
}
