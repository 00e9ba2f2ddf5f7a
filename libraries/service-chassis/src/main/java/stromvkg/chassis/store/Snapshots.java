package stromvkg.chassis.store;

import java.util.Objects;
import java.util.function.Supplier;
import org.springframework.stereotype.Component;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.support.TransactionTemplate;

/** Reads that see the database as it was at one instant, take no lock and can change nothing. */
@Component
public class Snapshots {
    private final TransactionTemplate transactions;

    Snapshots(PlatformTransactionManager manager) {
        transactions = new TransactionTemplate(manager);
        transactions.setIsolationLevel(TransactionDefinition.ISOLATION_REPEATABLE_READ);
        transactions.setReadOnly(true);
    }

    public <T> T read(Supplier<T> reading) {
        return Objects.requireNonNull(transactions.execute(status -> reading.get()));
    }
}
