package stromvkg.chassis.store;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Guarantee 4: empties every {@code view_*} table and fills it again from the events, within the current write. */
@Component
public class Rebuild {
    private static final int BATCH = 500;

    private final JdbcClient jdbc;
    private final EventLog log;
    private final EventHandlers handlers;
    private final Writes writes;

    Rebuild(JdbcClient jdbc, EventLog log, EventHandlers handlers, Writes writes) {
        this.jdbc = jdbc;
        this.log = log;
        this.handlers = handlers;
        this.writes = writes;
    }

    public List<String> viewTables() {
        return jdbc.sql("""
                select quote_ident(tablename) from pg_tables
                where schemaname = current_schema() and tablename like 'view\\_%' order by 1""").query((row, number) -> row.getString(1)).list();
    }

    /** Returns the number of events replayed. Readers keep seeing the old rows until the write commits. */
    public long run() {
        viewTables().forEach(table -> jdbc.sql("delete from " + table).update());
        long replayed = 0;
        for (var batch = after(0); !batch.isEmpty(); batch = after(batch.lastKey())) {
            batch.values().stream()
                    .filter(event -> log.isHandled(event.event().name()))
                    .forEach(event -> writes.current().project(() -> handlers.project(log.message(event))));
            replayed += batch.size();
        }
        return replayed;
    }

    private NavigableMap<Long, StoredEvent> after(long id) {
        NavigableMap<Long, StoredEvent> batch = new TreeMap<>();
        jdbc.sql("select * from event where id > ? order by id limit ?")
                .params(id, BATCH)
                .query(row -> {
                    batch.put(row.getLong("id"), StoredEvent.from(row));
                });
        return batch;
    }
}
