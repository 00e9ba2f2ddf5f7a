package stromvkg.embedded;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A PostgreSQL server on a directory of its own, with fsync on.
 *
 * <p>The caller must hold the directory's lock: a server that is still running on it has then outlived a killed
 * process, and is stopped.
 */
public final class EmbeddedDatabase implements EmbeddedServer {
    public static final String SUPERUSER = "postgres";

    private static final String PID_FILE = "postmaster.pid";
    private static final String PASSWORD_ONLY = "host all all " + Loopback.HOST + "/32 scram-sha-256\n";

    private final EmbeddedPostgres server;
    private final Path data;
    private final String password;

    private EmbeddedDatabase(EmbeddedPostgres server, Path data, String password) {
        this.data = data;
        this.server = server;
        this.password = password;
    }

    public static EmbeddedDatabase start(Path directory, int port, String password)
            throws IOException, SQLException, InterruptedException {
        Path data = directory.toAbsolutePath().normalize();
        stopOrphan(data);
        if (Files.exists(data) && !Files.exists(readyMarker(data))) {
            discardUnfinished(data);
        }
        Files.createDirectories(data);
        EmbeddedPostgres server = Binaries.start(binaries -> EmbeddedPostgres.builder()
                .setDataDirectory(data)
                .setCleanDataDirectory(false)
                .setOverrideWorkingDirectory(binaries.toFile())
                .setRegisterShutdownHook(false)
                .setPort(port)
                .setPGStartupWait(Duration.ofMinutes(2))
                .setConnectConfig("password", password)
                .setLocaleConfig("locale", "C")
                .setLocaleConfig("locale-provider", "builtin")
                .setLocaleConfig("builtin-locale", "C.UTF-8")
                // The library starts the server with fsync off; a later option wins.
                .setServerConfig("fsync", "on")
                .setServerConfig("synchronous_commit", "on")
                .setServerConfig("listen_addresses", Loopback.HOST)
                .setServerConfig("unix_socket_directories", "")
                .setServerConfig("shared_buffers", "64MB")
                .setServerConfig("jit", "off")
                .setServerConfig("log_error_verbosity", "terse")
                .start());
        EmbeddedDatabase database = new EmbeddedDatabase(server, data, password);
        try {
            database.secure();
        } catch (IOException | SQLException | RuntimeException e) {
            database.close();
            throw e;
        }
        return database;
    }

    public String url(String database) {
        return "jdbc:postgresql://" + Loopback.HOST + ":" + server.getPort() + "/" + database;
    }

    /** Creates, where they are missing, a database and a user of the same name who alone may connect to it. */
    public void ensureDatabase(String name, String userPassword) throws SQLException {
        if (!name.matches("[a-z][a-z0-9_]*") || !userPassword.matches("\\w+")) {
            throw new IllegalArgumentException("A database's name and password are letters and digits");
        }
        try (Connection connection = connect();
                Statement statement = connection.createStatement()) {
            if (!exists(connection, "select from pg_roles where rolname = ?", name)) {
                statement.execute("create role " + name + " login password '" + userPassword + "'");
            }
            if (!exists(connection, "select from pg_database where datname = ?", name)) {
                statement.execute("create database " + name + " owner " + name);
            }
            statement.execute("revoke connect on database " + name + " from public");
        }
    }

    /** PostgreSQL recovers from a crash by itself, and ends only if that fails too. */
    @Override
    public boolean hasFailed() {
        try {
            return processNamedIn(data).isEmpty();
        } catch (IOException unknown) {
            return false;
        }
    }

    @Override
    public void close() throws IOException {
        server.close();
    }

    private Connection connect() throws SQLException {
        return DriverManager.getConnection(url(SUPERUSER), SUPERUSER, password);
    }

    private void secure() throws SQLException, IOException {
        try (Connection connection = connect();
                Statement statement = connection.createStatement()) {
            // The library takes any server that answers on the port for its own.
            try (ResultSet row = statement.executeQuery("show data_directory")) {
                if (!row.next() || !Files.isSameFile(Path.of(row.getString(1)), data)) {
                    throw new IOException("Another PostgreSQL is listening on port " + server.getPort());
                }
            }
            if (!Files.exists(readyMarker(data))) {
                statement.execute("alter role " + SUPERUSER + " password '" + password.replace("'", "''") + "'");
                PrivateFiles.write(data.resolve("pg_hba.conf"), PASSWORD_ONLY);
                statement.execute("select pg_reload_conf()");
                PrivateFiles.write(readyMarker(data), "");
            }
        }
    }

    /** Written last in a first start, before any database exists. */
    private static Path readyMarker(Path data) {
        return data.resolve("stromvkg.ready");
    }

    /** Removes what an interrupted first start left, unless it holds more than PostgreSQL's own three databases. */
    private static void discardUnfinished(Path data) throws IOException {
        Path databases = data.resolve("base");
        if (Files.isDirectory(databases)) {
            try (Stream<Path> folders = Files.list(databases)) {
                if (folders.count() > 3) {
                    return;
                }
            }
        }
        PrivateFiles.deleteTree(data);
    }

    private static boolean exists(Connection connection, String query, String name) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(query)) {
            statement.setString(1, name);
            try (ResultSet rows = statement.executeQuery()) {
                return rows.next();
            }
        }
    }

    private static void stopOrphan(Path data) throws IOException, InterruptedException {
        Optional<ProcessHandle> orphan = processNamedIn(data).filter(process -> runsOn(process, data));
        if (orphan.isPresent()) {
            orphan.get().destroy();
            for (int waited = 0; runsOn(orphan.get(), data); waited++) {
                if (waited == 600) {
                    throw new IOException("PostgreSQL (process " + orphan.get().pid() + ") is still using " + data);
                }
                Thread.sleep(100);
            }
        }
        Files.deleteIfExists(data.resolve(PID_FILE));
    }

    private static Optional<ProcessHandle> processNamedIn(Path data) throws IOException {
        Path pidFile = data.resolve(PID_FILE);
        if (!Files.exists(pidFile)) {
            return Optional.empty();
        }
        return Files.readAllLines(pidFile).stream()
                .limit(1)
                .filter(line -> line.matches("-?\\d+"))
                .flatMap(pid -> ProcessHandle.of(Math.abs(Long.parseLong(pid))).stream())
                .findFirst();
    }

    /** Process ids are reused, so only a server on this very directory counts. */
    private static boolean runsOn(ProcessHandle process, Path data) {
        return process.isAlive() && process.info().commandLine().orElse("").contains("postgres -D " + data + " ");
    }
}
