package stromvkg.chassis.view;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * Keeps what was worked out from some views until a row of them changes, through whichever instance. Each use asks the
 * database for a digest of the rows' versions, which reads none of their content. The values must be immutable.
 */
public final class ViewMemo<K, V> {
    private record Kept<V>(String digest, V value) {}

    private final JdbcClient jdbc;
    private final String digestSql;
    private final Cache<K, Kept<V>> kept;

    /** Holds at most {@code size} values, each of which depends on the given tables alone. */
    public ViewMemo(JdbcClient jdbc, int size, String... tables) {
        this.jdbc = jdbc;
        // A changed row has another transaction or another place.
        digestSql = Arrays.stream(tables)
                .map(table -> "(select coalesce(sum(hashtidextended(ctid, xmin::text::bigint)), 0) from " + table + ")")
                .collect(Collectors.joining(", ", "select concat_ws(' ', ", ")"));
        kept = Caffeine.newBuilder().maximumSize(size).build();
    }

    public V get(K key, Function<K, V> workOut) {
        String digest = jdbc.sql(digestSql).query(String.class).single();
        Kept<V> known = kept.getIfPresent(key);
        if (known == null || !known.digest().equals(digest)) {
            known = new Kept<>(digest, workOut.apply(key));
            kept.put(key, known);
        }
        return known.value();
    }
}
