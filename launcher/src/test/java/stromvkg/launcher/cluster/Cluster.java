package stromvkg.launcher.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.awaitility.Awaitility;
import stromvkg.chassis.Service;
import stromvkg.embedded.EmbeddedBroker;
import stromvkg.embedded.EmbeddedDatabase;
import stromvkg.embedded.Loopback;
import stromvkg.embedded.PrivateFiles;
import stromvkg.launcher.up.DataDirectory;
import stromvkg.launcher.up.Mode;
import stromvkg.launcher.up.Services;
import stromvkg.launcher.up.Wiring;
import stromvkg.rules.market.Market;

/** Every service as its own process, some of them twice, against one PostgreSQL and one Kafka. It can be broken. */
final class Cluster implements AutoCloseable {
    private static final Set<String> TWICE = Set.of("auction", "securities");

    final Wiring wiring;
    final List<ServiceProcess> processes = new ArrayList<>();
    private final DataDirectory data;
    private final List<Balancer> balancers = new ArrayList<>();
    private EmbeddedDatabase database;
    private EmbeddedBroker broker;

    Cluster(Path folder, Market market) throws IOException {
        data = DataDirectory.open(folder, DataDirectory.Description.of(Mode.SIMULATED, market));
        wiring = new Wiring(data, Loopback.freePort());
    }

    void start() throws Exception {
        database = wiring.startDatabase();
        broker = wiring.startBroker();
        for (Service service : Services.ALL) {
            int port = wiring.addressOf(service).getPort();
            List<Integer> ports =
                    TWICE.contains(service.name()) ? List.of(Loopback.freePort(), Loopback.freePort()) : List.of(port);
            if (ports.size() > 1) {
                balancers.add(new Balancer(port, ports));
            }
            for (int instancePort : ports) {
                ServiceProcess process =
                        new ServiceProcess(service, instancePort, wiring.propertiesOf(service), data.root());
                processes.add(process);
                process.start();
            }
        }
        for (ServiceProcess process : processes) {
            process.awaitReady();
        }
    }

    URI address() {
        return wiring.addressOf(Services.FRONT_DOOR);
    }

    void killAndRestart(ServiceProcess process) throws Exception {
        process.kill();
        process.start();
        process.awaitReady();
    }

    /** The process stands still, holding whatever locks it has, and its messages are late. */
    void freeze(ServiceProcess process, Duration time) throws Exception {
        signal("STOP", process.pid());
        try {
            Thread.sleep(time.toMillis());
        } finally {
            signal("CONT", process.pid());
        }
    }

    /** PostgreSQL's immediate shutdown: no checkpoint, so the next start recovers from the log. */
    void crashDatabase() throws Exception {
        Path pidFile = data.root().resolve("postgres/postmaster.pid");
        signal("QUIT", Long.parseLong(Files.readAllLines(pidFile).get(0)));
        Awaitility.await().atMost(Duration.ofMinutes(1)).until(() -> !Files.exists(pidFile));
        // Releases the library's lock on the directory; it logs that there was no server to stop.
        database.close();
        database = wiring.startDatabase();
    }

    void restartBroker(boolean losingItsFiles) throws Exception {
        broker.close();
        if (losingItsFiles) {
            PrivateFiles.deleteTree(data.root().resolve("kafka"));
        }
        broker = wiring.startBroker();
    }

    /** The service forgets how far it has published, and sends half of its messages again. */
    void repeatMessages(Service service) throws SQLException {
        try (Connection connection = wiring.connect(service);
                Statement statement = connection.createStatement()) {
            statement.execute("update outbox_cursor set publication = publication / 2");
        }
    }

    long count(Service service, String query) throws SQLException {
        try (Connection connection = wiring.connect(service);
                Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(query)) {
            rows.next();
            return rows.getLong(1);
        }
    }

    private static void signal(String name, long pid) throws IOException, InterruptedException {
        assertThat(new ProcessBuilder("sh", "-c", "kill -" + name + " " + pid)
                        .start()
                        .waitFor())
                .isZero();
    }

    @Override
    public void close() throws IOException, InterruptedException {
        for (ServiceProcess process : processes) {
            process.kill();
        }
        for (Balancer balancer : balancers) {
            balancer.close();
        }
        if (broker != null) {
            broker.close();
        }
        if (database != null) {
            database.close();
        }
        data.close();
    }
}
