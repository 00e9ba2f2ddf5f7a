package stromvkg.chassis.store;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * The service's {@link JdbcClient}. A write holds back its events, view rows and deadlines, and sends them in bulk:
 * before any statement that may read them, and before it commits. So its SQL sees all that it has written, and a
 * row that it changes ten times is sent once.
 */
@Component
public final class HoldingClient implements JdbcClient {
    private static final int MAX_ROWS = 500;

    private final JdbcClient plain;

    @SuppressWarnings("ThreadLocalUsage") // services in one JVM each have their own
    private final ThreadLocal<Map<BulkInsert, Map<Object, @Nullable String[]>>> held = new ThreadLocal<>();

    HoldingClient(JdbcTemplate template) {
        plain = JdbcClient.create(template);
    }

    @Override
    public StatementSpec sql(String sql) {
        send(insert -> true);
        return plain.sql(sql);
    }

    /** For a statement that touches only these tables, so that the rows of all others stay held. */
    public StatementSpec sqlOn(Collection<String> tables, String sql) {
        send(insert -> tables.contains(insert.table()));
        return plain.sql(sql);
    }

    /** For a statement that touches no row that is {@link #held}. */
    public StatementSpec sqlBesideHeldRows(String sql) {
        return plain.sql(sql);
    }

    /** Holds a row, in place of any with the same key. Outside a write it is sent at once. */
    public void hold(BulkInsert insert, Object key, @Nullable String... columns) {
        var all = held.get();
        if (all == null) {
            holding(() -> {
                hold(insert, key, columns);
                return insert;
            });
            return;
        }
        var rows = all.computeIfAbsent(insert, first -> new LinkedHashMap<>());
        rows.put(key, columns);
        if (rows.size() >= MAX_ROWS) {
            send(insert::equals);
        }
    }

    /** A column of the row with this key, if it is still held. */
    public Optional<String> held(BulkInsert insert, Object key, int column) {
        return Optional.ofNullable(held.get())
                .map(all -> all.get(insert))
                .map(rows -> rows.get(key))
                .map(row -> row[column]);
    }

    /** Runs the work of a transaction, and sends what is left. If the work fails, that is dropped. */
    <T> T holding(Supplier<T> work) {
        held.set(new LinkedHashMap<>());
        try {
            T result = work.get();
            send(insert -> true);
            return result;
        } finally {
            held.remove();
        }
    }

    /** In one round trip. */
    private void send(Predicate<BulkInsert> due) {
        var all = held.get();
        if (all == null || all.isEmpty()) {
            return;
        }
        StringJoiner statements = new StringJoiner(";\n");
        List<Object> columns = new ArrayList<>();
        for (BulkInsert insert : List.copyOf(all.keySet())) {
            if (due.test(insert)) {
                statements.add(insert.sql());
                columns.addAll(columnsOf(
                        List.copyOf(Objects.requireNonNull(all.remove(insert)).values())));
            }
        }
        if (!columns.isEmpty()) {
            plain.sql(statements.toString()).params(columns).update();
        }
    }

    private static List<@Nullable String[]> columnsOf(List<@Nullable String[]> rows) {
        @Nullable String[][] columns = new String[rows.get(0).length][rows.size()];
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < columns.length; column++) {
                columns[column][row] = rows.get(row)[column];
            }
        }
        return Arrays.asList(columns);
    }
}
