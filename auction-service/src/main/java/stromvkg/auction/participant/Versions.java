package stromvkg.auction.participant;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.formats.json.Json;
import stromvkg.rules.common.Id;

/** A table that keeps every version of a record, by the time of its recording. */
final class Versions<T> {
    private final JdbcClient jdbc;
    private final String table;
    private final Class<T> type;

    Versions(JdbcClient jdbc, String table, Class<T> type) {
        this.jdbc = jdbc;
        this.table = table;
        this.type = type;
    }

    void add(Id id, Instant recordedAt, T version) {
        jdbc.sql("insert into " + table
                        + " values (?, ?, ?::jsonb) on conflict (id, recorded_at) do update set body = excluded.body")
                .params(id.value(), recordedAt.atOffset(ZoneOffset.UTC), Json.write(version))
                .update();
    }

    /** For each id that is known, the last version before the deadline; failing that, the first after it. */
    List<T> before(Collection<? extends Id> ids, Instant deadline) {
        return jdbc.sql(
                        "select distinct on (id) body from " + table
                                + " where id = any(?) order by id, case when recorded_at < ? then recorded_at end desc nulls last, recorded_at")
                .param(ids.stream().map(Id::value).toArray(String[]::new))
                .param(deadline.atOffset(ZoneOffset.UTC))
                .query((row, number) -> Json.read(row.getString(1), type))
                .list();
    }
}
