package stromvkg.benchmarks;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.postgresql.PGConnection;
import stromvkg.embedded.EmbeddedDatabase;
import stromvkg.embedded.PrivateFiles;
import stromvkg.launcher.play.SeriesCsv;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;
import stromvkg.rules.market.Plant;

/** The baselines on PostgreSQL alone: a server of their own, with the product's settings, and so with fsync on. */
final class BareDatabase implements AutoCloseable {
    private static final int INSERT_SECONDS = 4;

    private final String password = PrivateFiles.randomText();
    private final EmbeddedDatabase server;

    BareDatabase(Bench bench) throws Exception {
        server = bench.startDatabase(password);
    }

    /** The seconds that {@code COPY} takes for these values, with a connection for each core and its input in memory. */
    double copy(GeneratedYear year, List<Plant> plants) throws Exception {
        execute("create table meter (plant integer, start timestamptz, mw numeric, primary key (plant, start))");
        double seconds = 0;
        long rows = 0;
        for (YearMonth month : year.year().months()) {
            Span span = Span.ofMonth(month);
            List<byte[]> inputs = IntStream.range(0, Bench.CORES)
                    .parallel()
                    .mapToObj(client -> rows(year, plants, client, span))
                    .toList();
            seconds += Clients.seconds(Bench.CORES, client -> {
                try (Connection connection = connect()) {
                    connection
                            .unwrap(PGConnection.class)
                            .getCopyAPI()
                            .copyIn("copy meter from stdin", new ByteArrayInputStream(inputs.get(client)));
                }
            });
            rows += (long) plants.size() * span.size();
        }
        requireRowsAndDrop("meter", rows);
        return seconds;
    }

    /** Rows per second, where each client inserts and commits one after another. */
    double insertRate(int clients, String content) throws Exception {
        execute("create table bid (id bigint generated always as identity primary key, content text not null)");
        List<Connection> connections = new ArrayList<>();
        for (int client = 0; client < clients; client++) {
            connections.add(connect());
        }
        AtomicLong rows = new AtomicLong();
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(INSERT_SECONDS);
        double seconds = Clients.seconds(clients, client -> {
            try (Connection connection = connections.get(client);
                    PreparedStatement insert = connection.prepareStatement("insert into bid (content) values (?)")) {
                while (System.nanoTime() - end < 0) {
                    insert.setString(1, content);
                    rows.addAndGet(insert.executeUpdate());
                }
            }
        });
        requireRowsAndDrop("bid", rows.get());
        return rows.get() / seconds;
    }

    /** What leads a Spring Boot process here. */
    Map<String, String> springEnvironment() {
        return Map.of(
                "SPRING_DATASOURCE_URL",
                server.url(EmbeddedDatabase.SUPERUSER),
                "SPRING_DATASOURCE_USERNAME",
                EmbeddedDatabase.SUPERUSER,
                "SPRING_DATASOURCE_PASSWORD",
                password);
    }

    @Override
    public void close() throws IOException {
        server.close();
    }

    /** One client's share of the plants, in the order of the key. */
    private static byte[] rows(GeneratedYear year, List<Plant> plants, int client, Span span) {
        List<String> starts = span.stream().map(QuarterHour::toString).toList();
        StringBuilder text = new StringBuilder();
        for (int plant = plants.size() * client / Bench.CORES;
                plant < plants.size() * (client + 1) / Bench.CORES;
                plant++) {
            Series output = year.output(plants.get(plant), span);
            for (int offset = 0; offset < starts.size(); offset++) {
                text.append(plant).append('\t').append(starts.get(offset)).append('\t');
                SeriesCsv.append(text, output.billionths(span.start().index() + offset));
                text.append('\n');
            }
        }
        return text.toString().getBytes(StandardCharsets.US_ASCII);
    }

    /** Leaves no background work behind that would slow the other side. */
    void requireRowsAndDrop(String table, long expected) throws SQLException {
        try (Connection connection = connect();
                Statement statement = connection.createStatement();
                ResultSet count = statement.executeQuery("select count(*) from " + table)) {
            Benchmark.require(count.next() && count.getLong(1) == expected, expected + " rows in " + table);
        }
        execute("drop table " + table);
        execute("checkpoint");
    }

    void execute(String sql) throws SQLException {
        try (Connection connection = connect();
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    private Connection connect() throws SQLException {
        return DriverManager.getConnection(
                server.url(EmbeddedDatabase.SUPERUSER), EmbeddedDatabase.SUPERUSER, password);
    }
}
