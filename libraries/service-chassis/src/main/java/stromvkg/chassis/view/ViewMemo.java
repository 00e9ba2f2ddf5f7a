package stromvkg.chassis.view;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.List;
import java.util.function.Function;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.store.HoldingClient;

/**
 * Keeps what was worked out from some views until one of them changes, through whichever instance. A trigger stamps each
 * change, so writes to these views take turns. The values must be immutable.
 */
public final class ViewMemo<K, V> {
    private record Kept<V>(List<String> stamps, V value) {}

    private final HoldingClient jdbc;
    private final List<String> tables;
    private final Cache<K, Kept<V>> kept;

    /** Holds at most {@code size} values, each of which depends on the given tables alone. */
    public ViewMemo(JdbcClient jdbc, int size, String... tables) {
        this.jdbc = (HoldingClient) jdbc;
        this.tables = List.of(tables);
        this.tables.forEach(table ->
                jdbc.sql("select watch_table(?::regclass)").param(table).query(row -> {}));
        kept = Caffeine.newBuilder().maximumSize(size).build();
    }

    public V get(K key, Function<K, V> workOut) {
        List<String> stamps = stamps();
        Kept<V> known = kept.getIfPresent(key);
        if (known != null && known.stamps().equals(stamps)) {
            return known.value();
        }
        V value = workOut.apply(key);
        // A value that saw a later commit must not be served to a snapshot from before it.
        if (stamps().equals(stamps)) {
            kept.put(key, new Kept<>(stamps, value));
        }
        return value;
    }

    private List<String> stamps() {
        return jdbc.sqlOn(tables, "select stamp from table_stamp where name = any(?) order by name")
                .param(tables.toArray(String[]::new))
                .query((row, number) -> row.getString(1))
                .list();
    }
}
