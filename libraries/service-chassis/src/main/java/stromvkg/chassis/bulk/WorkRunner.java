package stromvkg.chassis.bulk;

import io.micrometer.core.instrument.MeterRegistry;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.dao.TransientDataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.TransactionException;
import stromvkg.chassis.store.Origin;
import stromvkg.chassis.store.Snapshots;
import stromvkg.chassis.store.Write;
import stromvkg.chassis.store.Writes;
import stromvkg.chassis.time.MarketClock;
import stromvkg.chassis.worker.Failures;

/** Computes items on a snapshot, and commits each result if its item has not been requested again since. */
@Component
public class WorkRunner {
    /** So many items share a snapshot and a commit. */
    static final int ITEMS_AT_ONCE = 64;

    private static final Logger LOG = LoggerFactory.getLogger(WorkRunner.class);
    private static final int MAX_ATTEMPTS = 3;

    private record Due(long id, String kind, String batch, String key, long revision, String correlation) {
        static Due from(ResultSet row, int number) throws SQLException {
            return new Due(
                    row.getLong("id"),
                    row.getString("kind"),
                    row.getString("batch"),
                    row.getString("key"),
                    row.getLong("revision"),
                    row.getString("correlation"));
        }
    }

    private final JdbcClient jdbc;
    private final ObjectProvider<Job> jobs;
    private final WorkItems items;
    private final Snapshots snapshots;
    private final Writes writes;
    private final MarketClock clock;
    private final MeterRegistry meters;

    WorkRunner(
            JdbcClient jdbc,
            ObjectProvider<Job> jobs,
            WorkItems items,
            Snapshots snapshots,
            Writes writes,
            MarketClock clock,
            MeterRegistry meters) {
        this.jdbc = jdbc;
        this.jobs = jobs;
        this.items = items;
        this.snapshots = snapshots;
        this.writes = writes;
        this.clock = clock;
        this.meters = meters;
    }

    /** Does a batch's items within the current write, for a route that has to answer with their result. */
    public void runInWrite(String kind, String batch) {
        List<Due> open = jdbc.sql("select * from work_item where kind = ? and batch = ? order by id")
                .params(kind, batch)
                .query(Due::from)
                .list();
        for (int from = 0; from < open.size(); from += ITEMS_AT_ONCE) {
            List<Due> some = open.subList(from, Math.min(open.size(), from + ITEMS_AT_ONCE));
            record(some, compute(some));
        }
    }

    boolean hasJobs() {
        return jobs.stream().findAny().isPresent();
    }

    /** Does those of the items that are still due. If some fail together, each is tried alone. */
    void run(Collection<Long> ids) {
        Map<List<String>, List<Due>> batches = jdbc
                .sql("select * from work_item where id = any(?) and not parked order by id")
                .param(ids.stream().mapToLong(Long::longValue).toArray())
                .query(Due::from)
                .list()
                .stream()
                .collect(Collectors.groupingBy(
                        item -> List.of(item.kind(), item.batch()), LinkedHashMap::new, Collectors.toList()));
        batches.values().forEach(this::attempt);
    }

    private void attempt(List<Due> due) {
        try {
            clock.refresh();
            Map<String, Runnable> results = snapshots.read(() -> compute(due));
            int done = writes.alone(Origin.system("work", due.get(0).correlation()), () -> {
                job(due).requestOutdated();
                return record(due, results);
            });
            meters.counter("stromvkg.work.done", "kind", due.get(0).kind()).increment(done);
        } catch (TransientDataAccessException | DataAccessResourceFailureException | TransactionException notTheItems) {
            throw notTheItems;
        } catch (RuntimeException | Error e) {
            if (Thread.currentThread().isInterrupted()) {
                throw e;
            } else if (due.size() == 1) {
                failed(due.get(0), e);
            } else {
                due.forEach(item -> attempt(List.of(item)));
            }
        }
    }

    private Map<String, Runnable> compute(List<Due> due) {
        return job(due).compute(due.get(0).batch(), due.stream().map(Due::key).toList());
    }

    /** The revisions were read before the snapshot was taken, so one that still stands vouches for all of it. */
    private int record(List<Due> due, Map<String, Runnable> results) {
        Set<Long> holding = jdbc.sql("delete from work_item where id = any(?) and revision = any(?) returning id")
                .param(due.stream().mapToLong(Due::id).toArray())
                .param(due.stream().mapToLong(Due::revision).toArray())
                .query((row, number) -> row.getLong(1))
                .set();
        Write write = writes.current();
        Origin origin = write.origin();
        for (Due item : due) {
            if (holding.contains(item.id())) {
                write.continueFor(new Origin(origin.actor(), item.correlation()));
                Objects.requireNonNull(results.get(item.key()), "The job gave no result")
                        .run();
            }
        }
        write.continueFor(origin);
        if (!holding.isEmpty()) {
            job(due).recorded(due.get(0).batch());
        }
        return holding.size();
    }

    private void failed(Due item, Throwable cause) {
        LOG.error(
                "The work item {} {} {} failed (correlation {})",
                item.kind(),
                item.batch(),
                item.key(),
                item.correlation(),
                cause);
        jdbc.sql("""
                update work_item set attempts = attempts + 1, parked = attempts + 1 >= ?, cause = ?,
                  hand_out_at = clock_timestamp() + interval '250 ms' * (attempts + 1)
                where id = ? and revision = ?""")
                .params(MAX_ATTEMPTS, Failures.describe(cause), item.id(), item.revision())
                .update();
        items.requests().raise();
    }

    private Job job(List<Due> due) {
        String kind = due.get(0).kind();
        return jobs.stream()
                .filter(job -> job.kind().equals(kind))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("This version has no job named " + kind));
    }
}
