package stromvkg.chassis.view;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.store.BulkInsert;
import stromvkg.chassis.store.HoldingClient;
import stromvkg.formats.json.Json;
import stromvkg.rules.common.Refusal;

/** A projection's table of records, created by {@code create table view_x (like projection_template including all)}. */
public final class ViewTable<T> {
    private static final int BODY = 1;

    private final HoldingClient jdbc;
    private final BulkInsert upsert;
    private final String table;
    private final Class<T> type;

    /** On the service's own client, the one that is injected. */
    public ViewTable(JdbcClient jdbc, String table, Class<T> type) {
        if (!table.matches("view_[a-z0-9_]+")) {
            throw new IllegalArgumentException("A rebuild finds a projection's table by the prefix view_: " + table);
        }
        this.jdbc = (HoldingClient) jdbc;
        this.upsert = new BulkInsert(
                table,
                "insert into " + table
                        + " (id, body) select id, body::jsonb from unnest(?::text[], ?::text[]) as given(id, body)"
                        + " on conflict (id) do update set body = excluded.body");
        this.table = table;
        this.type = type;
    }

    public void put(Object id, T row) {
        String key = id.toString();
        jdbc.hold(upsert, key, key, Json.write(row));
    }

    /** Changes a row that must exist. */
    public void update(Object id, UnaryOperator<T> change) {
        T row = select(id, " for update").orElseThrow(() -> new IllegalStateException(table + " has no row " + id));
        put(id, change.apply(row));
    }

    public void remove(Object id) {
        jdbc.sqlOn(List.of(table), "delete from " + table + " where id = ?")
                .param(id.toString())
                .update();
    }

    public Optional<T> find(Object id) {
        return select(id, "");
    }

    /** The row, or a refusal that names it after the table. */
    public T get(Object id) {
        return get(id, row -> true);
    }

    /** The row if the caller may see it. Another's row is refused exactly like one that does not exist. */
    public T get(Object id, Predicate<T> visible) {
        return find(id).filter(visible)
                .orElseThrow(
                        () -> Refusal.notFound(table.substring("view_".length()).replace('_', ' '), id));
    }

    /** All rows, in the order in which they were first put. */
    public ViewQuery<T> all() {
        return new ViewQuery<>(jdbc, table, type);
    }

    public ViewQuery<T> where(String field, @Nullable Object value) {
        return all().where(field, value);
    }

    private Optional<T> select(Object id, String locking) {
        return jdbc.held(upsert, id.toString(), BODY)
                .or(() -> jdbc.sqlBesideHeldRows("select body from " + table + " where id = ?" + locking)
                        .param(id.toString())
                        .query((row, number) -> row.getString(1))
                        .optional())
                .map(body -> Json.read(body, type));
    }
}
