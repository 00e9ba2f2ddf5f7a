package stromvkg.chassis.bulk;

import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import stromvkg.chassis.store.BulkInsert;
import stromvkg.chassis.store.HoldingClient;
import stromvkg.chassis.store.Write;
import stromvkg.chassis.store.Writes;
import stromvkg.chassis.view.Page;
import stromvkg.chassis.view.Paging;
import stromvkg.chassis.worker.Signal;
import stromvkg.rules.common.Refusal;

/** The bulk work that is still to do, as a service and its operator see it. */
@Component
public class WorkItems {
    /** How many items wait or are being computed, and how many are parked. */
    public record Backlog(long due, long parked) {}

    /** An item that has not been handed out keeps its turn, so that further requests do not put it off for ever. */
    private static final BulkInsert REQUEST = new BulkInsert("work_item", """
            insert into work_item (kind, batch, key, correlation, hand_out_at)
            select kind, batch, key, correlation, clock_timestamp() + delay
            from unnest(?::text[], ?::text[], ?::text[], ?::text[], ?::interval[])
              as given(kind, batch, key, correlation, delay)
            on conflict (kind, batch, key) do update set
              revision = excluded.revision, correlation = excluded.correlation,
              hand_out_at = least(excluded.hand_out_at, case when work_item.handouts = 0 then work_item.hand_out_at end),
              handouts = 0, attempts = 0, parked = false, cause = null""");

    private static final String BACKLOG =
            "select count(*) filter (where not parked), count(*) filter (where parked) from work_item";

    private final HoldingClient jdbc;
    private final Writes writes;
    private final Signal requests = new Signal();

    WorkItems(HoldingClient jdbc, Writes writes, MeterRegistry meters) {
        this.jdbc = jdbc;
        this.writes = writes;
        meters.gauge("stromvkg.work.due", this, items -> items.backlog().due());
        meters.gauge("stromvkg.work.parked", this, WorkItems::parked);
    }

    /** Within a write: the item is due, or due again. A result that is being computed for it will be dropped. */
    public void request(String kind, String batch, String key) {
        request(kind, batch, key, Duration.ZERO);
    }

    /** The same with some time to gather, within which further requests for the item cost nothing. */
    public void request(String kind, String batch, String key, Duration gather) {
        Write write = writes.current();
        write.raiseAfterCommit(requests);
        jdbc.hold(
                REQUEST,
                List.of(kind, batch, key),
                kind,
                batch,
                key,
                write.origin().correlation(),
                gather.toString());
    }

    /** Whether the batch has an item that is not done, be it due or parked. */
    public boolean isOpen(String kind, String batch) {
        return jdbc.sql("select exists (select from work_item where kind = ? and batch = ?)")
                .params(kind, batch)
                .query(Boolean.class)
                .single();
    }

    public boolean isAnyDue() {
        return jdbc.sql("select exists (select from work_item where not parked)")
                .query(Boolean.class)
                .single();
    }

    public long parked() {
        return jdbc.sql("select count(*) from work_item where parked")
                .query(Long.class)
                .single();
    }

    /** The batch's items that are parked. */
    public List<WorkItem> parked(String batch) {
        return jdbc.sql("select * from work_item where parked and batch = ? order by id")
                .param(batch)
                .query(WorkItem::from)
                .list();
    }

    public Backlog backlog() {
        return backlog(jdbc.sql(BACKLOG));
    }

    /** Of all kinds. */
    public Backlog backlog(String batch) {
        return backlog(jdbc.sql(BACKLOG + " where batch = ?").param(batch));
    }

    /** Within a write: gives a parked item new attempts. */
    public WorkItem retry(long id) {
        WorkItem item = find(id).orElseThrow(() -> Refusal.notFound("work item", id));
        if (item.parked()) {
            request(item.kind(), item.batch(), item.key());
        }
        return find(id).orElseThrow();
    }

    /** The parked first. */
    Page<WorkItem> page(Paging paging) {
        String matching = " from work_item where strpos(lower(concat_ws(' ', kind, batch, key)), lower(?)) > 0";
        return new Page<>(
                jdbc.sql("select *" + matching + " order by parked desc, id limit ? offset ?")
                        .params(paging.search(), paging.size(), paging.offset())
                        .query(WorkItem::from)
                        .list(),
                paging.page(),
                paging.size(),
                jdbc.sql("select count(*)" + matching)
                        .param(paging.search())
                        .query(Long.class)
                        .single());
    }

    Signal requests() {
        return requests;
    }

    private Optional<WorkItem> find(long id) {
        return jdbc.sql("select * from work_item where id = ?")
                .param(id)
                .query(WorkItem::from)
                .optional();
    }

    private static Backlog backlog(JdbcClient.StatementSpec counts) {
        return counts.query((row, number) -> new Backlog(row.getLong(1), row.getLong(2)))
                .single();
    }
}
