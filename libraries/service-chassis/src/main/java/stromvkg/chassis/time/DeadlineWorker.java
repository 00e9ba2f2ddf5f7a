package stromvkg.chassis.time;

import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import stromvkg.chassis.store.EncodedEvent;
import stromvkg.chassis.store.EventLog;
import stromvkg.chassis.store.EventTypes;
import stromvkg.chassis.store.Origin;
import stromvkg.chassis.store.Writes;
import stromvkg.chassis.worker.Failures;
import stromvkg.chassis.worker.Worker;

/**
 * Fires due deadlines in the order of their time, each once the {@link Arrivals} before it are answered. One that fails
 * is tried again and holds up no other.
 */
@Component
public class DeadlineWorker extends Worker {
    private static final int BATCH = 200;
    private static final Duration WHILE_HELD_BACK = Duration.ofMillis(50);

    private final JdbcClient jdbc;
    private final MarketClock clock;
    private final Writes writes;
    private final EventLog log;
    private final EventTypes types;
    private final Arrivals arrivals;

    DeadlineWorker(
            JdbcClient jdbc,
            MarketClock clock,
            Writes writes,
            EventLog log,
            EventTypes types,
            Arrivals arrivals,
            Failures failures,
            MeterRegistry meters) {
        super("deadlines", failures);
        this.jdbc = jdbc;
        this.clock = clock;
        this.writes = writes;
        this.log = log;
        this.types = types;
        this.arrivals = arrivals;
        meters.gauge("stromvkg.deadlines.overdue", this, DeadlineWorker::overdue);
    }

    public long overdue() {
        return jdbc.sql("select count(*) from deadline where due_at <= ?")
                .param(now())
                .query(Long.class)
                .single();
    }

    @Override
    protected void work() throws InterruptedException {
        long seen = writes.deadlineChanges().count();
        clock.refresh();
        if (overdue() == 0) {
            writes.deadlineChanges().awaitBeyond(seen, Duration.ofSeconds(1));
        } else if (due(1, arrivals.settledUntil()).isEmpty()) {
            writes.deadlineChanges().awaitBeyond(seen, WHILE_HELD_BACK);
        } else {
            try {
                writes.alone(Origin.system("deadline"), this::fireBatch);
            } catch (RuntimeException | Error batchFailed) {
                fireSingly();
            }
        }
    }

    private int fireBatch() {
        Instant settled = arrivals.settledUntil();
        int fired = 0;
        while (fired < BATCH && due(1, settled).stream().anyMatch(this::fire)) {
            fired++;
        }
        return fired;
    }

    private void fireSingly() {
        RuntimeException first = null;
        for (String key : due(Integer.MAX_VALUE, arrivals.settledUntil())) {
            try {
                writes.alone(Origin.system("deadline"), () -> fire(key));
            } catch (RuntimeException | Error e) {
                first = first != null ? first : new IllegalStateException("The deadline " + key + " failed", e);
            }
        }
        if (first != null) {
            throw first;
        }
    }

    private List<String> due(int limit, Instant settled) {
        OffsetDateTime now = now();
        return jdbc.sql("select key from deadline where due_at <= ? order by due_at, key limit ?")
                .params(settled.isBefore(now.toInstant()) ? settled.atOffset(ZoneOffset.UTC) : now, limit)
                .query((row, number) -> row.getString(1))
                .list();
    }

    private boolean fire(String key) {
        Optional<EncodedEvent> due = jdbc.sql(
                        "delete from deadline where key = ? and due_at <= ? returning name, revision, payload")
                .params(key, now())
                .query((row, number) -> EncodedEvent.from(row))
                .optional();
        due.ifPresent(event -> log.record("deadline", key, types.decode(event)));
        return due.isPresent();
    }

    private OffsetDateTime now() {
        return clock.instant().atOffset(ZoneOffset.UTC);
    }
}
