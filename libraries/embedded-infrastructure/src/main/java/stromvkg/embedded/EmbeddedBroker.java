package stromvkg.embedded;

import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.Field;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.atomic.AtomicBoolean;
import kafka.server.BrokerServer;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.common.utils.internals.Exit;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;
import org.jspecify.annotations.Nullable;
import scala.Option;

/** A Kafka broker that is its own controller. Having no replica, it writes each message to disk before it confirms. */
public final class EmbeddedBroker implements EmbeddedServer {
    private static final String USER = "stromvkg";
    private static final String PROTOCOL = "SASL_PLAINTEXT";
    private static final Duration LAST_WORDS = Duration.ofSeconds(1);

    /** The threads that a broker starts inherit its flag. */
    private static final InheritableThreadLocal<AtomicBoolean> FAILED = new InheritableThreadLocal<>();

    static {
        Exit.setHaltProcedure(EmbeddedBroker::failInsteadOfExiting);
        Exit.setExitProcedure(EmbeddedBroker::failInsteadOfExiting);
    }

    private final KafkaRaftServer server;
    private final AtomicBoolean failed;
    private final int port;

    private EmbeddedBroker(KafkaRaftServer server, AtomicBoolean failed, int port) {
        this.failed = failed;
        this.server = server;
        this.port = port;
    }

    public static EmbeddedBroker start(Path directory, int port, String password) throws Exception {
        Path data = directory.toAbsolutePath();
        if (!Files.exists(data.resolve("meta.properties"))) {
            format(data);
        }
        String controller = Loopback.HOST + ":" + Loopback.freePort();
        String logins = login(password).replace(";", " user_" + USER + "=\"" + password + "\";");
        Properties config = new Properties();
        config.putAll(Map.of(
                "process.roles",
                "broker,controller",
                "node.id",
                "1",
                "log.dirs",
                data.toString(),
                "controller.quorum.voters",
                "1@" + controller,
                "controller.listener.names",
                "CONTROLLER",
                "inter.broker.listener.name",
                "CLIENTS",
                "listeners",
                "CLIENTS://" + Loopback.HOST + ":" + port + ",CONTROLLER://" + controller,
                "listener.security.protocol.map",
                "CLIENTS:" + PROTOCOL + ",CONTROLLER:" + PROTOCOL));
        config.putAll(Map.of(
                "sasl.enabled.mechanisms", "PLAIN",
                "sasl.mechanism.inter.broker.protocol", "PLAIN",
                "sasl.mechanism.controller.protocol", "PLAIN",
                "listener.name.clients.plain.sasl.jaas.config", logins,
                "listener.name.controller.plain.sasl.jaas.config", logins));
        config.putAll(Map.of(
                "auto.create.topics.enable", "false",
                "log.retention.ms", "-1",
                "log.flush.interval.messages", "1",
                // The default reserves 128 MB of heap for compaction, which no topic here uses.
                "log.cleaner.dedupe.buffer.size", "2097152",
                "num.network.threads", "2",
                "num.io.threads", "4",
                // After a crash the broker can register again only once its old session has run out.
                "broker.session.timeout.ms", "6000",
                "broker.heartbeat.interval.ms", "500"));
        config.putAll(Map.of(
                "offsets.topic.replication.factor",
                "1",
                "offsets.topic.num.partitions",
                "1",
                "group.initial.rebalance.delay.ms",
                "0"));
        AtomicBoolean failed = new AtomicBoolean();
        FAILED.set(failed);
        try {
            KafkaRaftServer server = new KafkaRaftServer(KafkaConfig.fromProps(config, false), Time.SYSTEM);
            EmbeddedBroker broker = new EmbeddedBroker(server, failed, port);
            broker.startOrClose();
            return broker;
        } finally {
            FAILED.remove();
        }
    }

    public String bootstrapServers() {
        return Loopback.HOST + ":" + port;
    }

    /** What a client needs to sign in. */
    public static Map<String, String> clientProperties(String password) {
        return Map.of("security.protocol", PROTOCOL, "sasl.mechanism", "PLAIN", "sasl.jaas.config", login(password));
    }

    @Override
    public boolean hasFailed() {
        return failed.get();
    }

    @Override
    public void close() {
        if (hasFailed()) {
            brokerOf(server).shutdown(LAST_WORDS);
        }
        server.shutdown();
        server.awaitShutdown();
    }

    /** A start that fails halfway must free the ports and the directory for the next. */
    private void startOrClose() {
        boolean started = false;
        try {
            server.startup();
            started = true;
        } finally {
            if (!started) {
                failed.set(true);
                close();
            }
        }
    }

    /** Kafka halts the JVM when it cannot write, which would end every service and leave PostgreSQL running. */
    private static void failInsteadOfExiting(int status, @Nullable String reason) {
        AtomicBoolean failed = FAILED.get();
        if (failed != null) {
            failed.set(true);
        }
        throw new IllegalStateException("Kafka gives up" + (reason == null ? "" : ": " + reason));
    }

    /** The server's own shutdown waits five minutes for a controller that has failed, and does not offer its broker. */
    private static BrokerServer brokerOf(KafkaRaftServer server) {
        try {
            Field broker = KafkaRaftServer.class.getDeclaredField("broker");
            broker.setAccessible(true);
            return (BrokerServer) ((Option<?>) broker.get(server)).get();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("This Kafka keeps its broker elsewhere", e);
        }
    }

    private static String login(String password) {
        return "org.apache.kafka.common.security.plain.PlainLoginModule required username=\"%s\" password=\"%s\";"
                .formatted(USER, password);
    }

    private static void format(Path data) throws Exception {
        PrivateFiles.deleteTree(data);
        Files.createDirectories(data);
        new Formatter()
                .setPrintStream(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8))
                .setNodeId(1)
                .setClusterId(Uuid.randomUuid().toString())
                .setControllerListenerName("CONTROLLER")
                .setReleaseVersion(MetadataVersion.LATEST_PRODUCTION)
                .setMetadataLogDirectory(data.toString())
                .addDirectory(data.toString())
                .run();
    }
}
