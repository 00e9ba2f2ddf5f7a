package stromvkg.chassis.time;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.JdbcUtils;
import org.springframework.stereotype.Component;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/**
 * The punctual requests that have arrived at any instance and are not yet answered.
 *
 * <p>For each second in which one of its own arrived, an instance holds a shared advisory lock, on a connection that it
 * keeps for this. So the others see it without a write, and the locks of an instance that dies go with it.
 */
@Component
public class Arrivals implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Arrivals.class);
    /** For a lock that is on its way, and for the difference between the instances' clocks. */
    private static final Duration GRACE = Duration.ofSeconds(1);
    /** A lock's first key is this plus the day, its second the second of that day. */
    private static final int FIRST_KEY = 1_000_000;

    private static final int DAY = 86_400;

    private final DataSource database;
    private final JdbcClient jdbc;
    private final MarketClock clock;
    private final Supplier<Boolean> hasPunctualRoutes;
    private final NavigableMap<Long, Integer> bySecond = new TreeMap<>();
    private @Nullable Connection locks;

    Arrivals(DataSource database, MarketClock clock, ObjectProvider<RequestMappingHandlerMapping> mappings) {
        this.database = database;
        this.jdbc = JdbcClient.create(database);
        this.clock = clock;
        hasPunctualRoutes = SingletonSupplier.of(() -> mappings.stream()
                .flatMap(mapping -> mapping.getHandlerMethods().values().stream())
                .anyMatch(Arrivals::isPunctual))::obtain;
    }

    public static boolean isPunctual(HandlerMethod route) {
        return List.of(route.getMethod().getParameterTypes()).contains(Arrival.class);
    }

    /** The arrival holds later deadlines back until it is {@linkplain #settle settled}. */
    public Arrival stamp() {
        Arrival arrival = new Arrival(clock.isSimulated() ? simulatedNow() : clock.instant());
        hold(arrival.at().getEpochSecond());
        return arrival;
    }

    public synchronized void settle(Arrival arrival) {
        long second = arrival.at().getEpochSecond();
        if (bySecond.merge(second, -1, Integer::sum) == 0) {
            bySecond.remove(second);
            try {
                if (locks != null) {
                    call(locks, "pg_advisory_unlock_shared", second);
                }
            } catch (SQLException e) {
                LOG.warn("The connection that marks arrivals is lost: {}", e.toString());
                close();
            }
        }
    }

    /** This instance's. */
    public synchronized int unanswered() {
        return bySecond.values().stream().mapToInt(Integer::intValue).sum();
    }

    /** The time up to which deadlines may fire: whatever arrived before it has been answered. */
    Instant settledUntil() {
        if (!hasPunctualRoutes.get()) {
            return Instant.MAX;
        }
        Instant now = clock.isSimulated() ? clock.instant() : clock.instant().minus(GRACE);
        return jdbc
                .sql("""
                        select (classid::bigint - ?) * ? + objid::bigint from pg_locks
                        where locktype = 'advisory' and objsubid = 2 and classid::bigint between ? and ?
                        and database = (select oid from pg_database where datname = current_database())""")
                .params(FIRST_KEY, DAY, FIRST_KEY, 2 * FIRST_KEY)
                .query((row, number) -> Instant.ofEpochSecond(row.getLong(1)))
                .list()
                .stream()
                .reduce(now, (one, other) -> one.isBefore(other) ? one : other);
    }

    /** Gives the connection back to the pool, without its locks. */
    @Override
    public synchronized void close() {
        if (locks != null) {
            try (Statement statement = locks.createStatement()) {
                statement.execute("select pg_advisory_unlock_all()");
            } catch (SQLException lost) {
                // Its locks have gone with it.
            }
            JdbcUtils.closeConnection(locks);
            locks = null;
        }
    }

    /** Another instance may have moved the clock. */
    private Instant simulatedNow() {
        return jdbc.sql("select simulated_now from market_setting")
                .query(OffsetDateTime.class)
                .single()
                .toInstant();
    }

    private synchronized void hold(long second) {
        if (locks != null && !bySecond.containsKey(second)) {
            try {
                call(locks, "pg_advisory_lock_shared", second);
            } catch (SQLException lostWhileIdle) {
                close();
            }
        }
        if (locks == null) {
            connect(Stream.concat(bySecond.keySet().stream(), Stream.of(second))
                    .distinct()
                    .toList());
        }
        bySecond.merge(second, 1, Integer::sum);
    }

    private void connect(List<Long> seconds) {
        try {
            Connection connection = database.getConnection();
            locks = connection;
            for (long second : seconds) {
                call(connection, "pg_advisory_lock_shared", second);
            }
        } catch (SQLException e) {
            close();
            throw new DataAccessResourceFailureException("An arrival cannot be marked", e);
        }
    }

    private static void call(Connection connection, String function, long second) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement("select " + function + "(?, ?)")) {
            statement.setInt(1, FIRST_KEY + Math.toIntExact(second / DAY));
            statement.setInt(2, (int) (second % DAY));
            statement.execute();
        }
    }
}
