package stromvkg.testkit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.testcontainers.kafka.KafkaContainer;
import org.testcontainers.postgresql.PostgreSQLContainer;
import stromvkg.embedded.EmbeddedBroker;
import stromvkg.embedded.EmbeddedDatabase;
import stromvkg.embedded.Loopback;
import stromvkg.embedded.PrivateFiles;

/** One PostgreSQL and one Kafka per test JVM: embedded, or in containers with {@code -Dstromvkg.containers=true}. */
public final class TestInfrastructure {
    private static @Nullable TestInfrastructure shared;

    private final UnaryOperator<String> urlOfDatabase;
    private final String user;
    private final String password;
    private final Map<String, Object> kafka = new HashMap<>();
    private final AtomicInteger count = new AtomicInteger();

    private TestInfrastructure(
            UnaryOperator<String> urlOfDatabase,
            String user,
            String password,
            String bootstrapServers,
            Map<String, String> kafkaProperties) {
        this.urlOfDatabase = urlOfDatabase;
        this.user = user;
        this.password = password;
        kafka.put("stromvkg.kafka.bootstrap-servers", bootstrapServers);
        kafkaProperties.forEach((name, value) -> kafka.put("stromvkg.kafka.properties." + name, value));
    }

    public static synchronized TestInfrastructure shared() {
        if (shared == null) {
            try {
                shared = Boolean.getBoolean("stromvkg.containers") ? containers() : embedded();
            } catch (Exception e) {
                throw new IllegalStateException("PostgreSQL or Kafka did not start", e);
            }
        }
        return shared;
    }

    /** A service's properties for an empty database. */
    public Map<String, Object> newDatabase() {
        String name = "test_" + count.incrementAndGet();
        try (Connection connection = DriverManager.getConnection(urlOfDatabase.apply("postgres"), user, password);
                Statement statement = connection.createStatement()) {
            statement.execute("create database " + name);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
        return Map.of(
                "spring.datasource.url",
                urlOfDatabase.apply(name),
                "spring.datasource.username",
                user,
                "spring.datasource.password",
                password);
    }

    /** The services' properties for a set of empty topics. */
    public Map<String, Object> newTopics() {
        Map<String, Object> properties = new HashMap<>(kafka);
        properties.put("stromvkg.kafka.topic-prefix", "test-" + count.incrementAndGet() + ".");
        return properties;
    }

    private static TestInfrastructure embedded() throws Exception {
        Path home = Files.createTempDirectory("stromvkg-test");
        String password = PrivateFiles.randomText();
        Future<EmbeddedBroker> starting = ForkJoinPool.commonPool()
                .submit(() -> EmbeddedBroker.start(home.resolve("kafka"), Loopback.freePort(), password));
        EmbeddedDatabase database = EmbeddedDatabase.start(home.resolve("postgres"), Loopback.freePort(), password);
        EmbeddedBroker broker = starting.get();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            try {
                database.close();
                broker.close();
                PrivateFiles.deleteTree(home);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }));
        return new TestInfrastructure(
                database::url,
                EmbeddedDatabase.SUPERUSER,
                password,
                broker.bootstrapServers(),
                EmbeddedBroker.clientProperties(password));
    }

    private static TestInfrastructure containers() {
        PostgreSQLContainer postgres =
                new PostgreSQLContainer("postgres:18").withCommand("postgres", "-c", "max_connections=300");
        KafkaContainer broker = new KafkaContainer("apache/kafka:4.1.0");
        postgres.start();
        broker.start();
        String server = "jdbc:postgresql://" + postgres.getHost() + ":" + postgres.getFirstMappedPort() + "/";
        return new TestInfrastructure(
                name -> server + name,
                postgres.getUsername(),
                postgres.getPassword(),
                broker.getBootstrapServers(),
                Map.of());
    }
}
