package stromvkg.chassis.store;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.springframework.stereotype.Component;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;
import stromvkg.chassis.time.MarketClock;
import stromvkg.chassis.worker.Signal;

/**
 * Every change to a service is one transaction under the service's write lock, which is held in PostgreSQL and so
 * holds across instances.
 *
 * <p>Most writes run {@link #alone}, so they see all that was acknowledged and nothing moves under them. Hot paths run
 * {@link #concurrently} with each other, and lock only the aggregates that they touch.
 */
@Component
public class Writes {
    private static final ThreadLocal<Write> CURRENT = new ThreadLocal<>();

    private final TransactionTemplate transactions;
    private final HoldingClient jdbc;
    private final MarketClock clock;
    private final Signal commits = new Signal();
    private final Signal appends = new Signal();
    private final Signal deadlineChanges = new Signal();

    Writes(PlatformTransactionManager manager, HoldingClient jdbc, MarketClock clock) {
        this.transactions = new TransactionTemplate(manager);
        this.jdbc = jdbc;
        this.clock = clock;
    }

    public <T> T alone(Origin origin, Supplier<T> work) {
        return run(new Write(origin, false), work, true);
    }

    public <T> T concurrently(Origin origin, Supplier<T> work) {
        return run(new Write(origin, true), work, true);
    }

    /** Runs the work as a write, and then takes all of it back. */
    public <T> T onTrial(Origin origin, boolean concurrent, Supplier<T> work) {
        return run(new Write(origin, concurrent), work, false);
    }

    public Write current() {
        Write write = CURRENT.get();
        if (write == null) {
            throw new IllegalStateException("Changes are made inside a write: a route other than GET, or a reaction");
        }
        return write;
    }

    /** Keeps every other concurrent write that names the same thing waiting until this one has ended. */
    public void lock(String thing) {
        if (current().isConcurrent()) {
            jdbc.sqlBesideHeldRows("select pg_advisory_xact_lock(hashtextextended(?, 0))")
                    .param(thing)
                    .query(row -> {});
        }
    }

    /** Locks several things in the given order, in one round trip. */
    public void lock(List<String> things) {
        if (current().isConcurrent()) {
            jdbc.sqlBesideHeldRows(
                            "select pg_advisory_xact_lock(hashtextextended(thing, 0)) from unnest(?::text[]) as thing")
                    .param(things.toArray(String[]::new))
                    .query(row -> {});
        }
    }

    public Signal commits() {
        return commits;
    }

    public Signal appends() {
        return appends;
    }

    public Signal deadlineChanges() {
        return deadlineChanges;
    }

    private <T> T run(Write write, Supplier<T> work, boolean commit) {
        if (CURRENT.get() != null) {
            throw new IllegalStateException("Writes do not nest");
        }
        CURRENT.set(write);
        try {
            T result = transactions.execute(status -> {
                if (write.isConcurrent()) {
                    AdvisoryLock.WRITE.takeShared(jdbc);
                } else {
                    AdvisoryLock.WRITE.takeExclusive(jdbc);
                }
                if (!commit) {
                    status.setRollbackOnly();
                }
                clock.refresh();
                return jdbc.holding(work);
            });
            commits.raise();
            write.raiseSignals();
            if (write.hasAppended()) {
                appends.raise();
            }
            if (write.hasChangedDeadline()) {
                deadlineChanges.raise();
            }
            return Objects.requireNonNull(result);
        } finally {
            CURRENT.remove();
        }
    }
}
