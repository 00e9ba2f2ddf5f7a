package stromvkg.launcher.lifecycle;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.flywaydb.core.Flyway;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyManager;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import stromvkg.chassis.Service;
import stromvkg.embedded.EmbeddedDatabase;
import stromvkg.embedded.Loopback;
import stromvkg.launcher.up.DataDirectory;
import stromvkg.launcher.up.Platform;
import stromvkg.launcher.up.Services;
import stromvkg.launcher.up.Wiring;

/**
 * A data directory as a small ZIP file: its description and, for each service, its secret, the migrations that had run,
 * and every table's rows. PostgreSQL's own files would be a hundred times the size.
 */
final class FrozenDirectory {
    private FrozenDirectory() {}

    static void write(Platform platform, Path root) throws IOException, SQLException {
        Files.copy(platform.data().root().resolve("platform.json"), root.resolve("platform.json"));
        for (Service service : Services.ALL) {
            Path folder = Files.createDirectories(root.resolve(service.name()));
            Files.writeString(folder.resolve("secret"), platform.data().secret(service.name()));
            for (String part : List.of("chassis", service.name())) {
                for (Resource migration :
                        new PathMatchingResourcePatternResolver().getResources("classpath*:db/" + part + "/*.sql")) {
                    Files.write(folder.resolve(migration.getFilename()), migration.getContentAsByteArray());
                }
            }
            try (Connection connection = platform.wiring().connect(service)) {
                Files.write(
                        folder.resolve("sequences"),
                        column(
                                connection,
                                "select format('select setval(%L, %s);', sequencename, last_value) from pg_sequences where last_value is not null"));
                for (String table : column(
                        connection,
                        "select tablename from pg_tables where schemaname = 'public' and tablename <> 'flyway_schema_history'")) {
                    try (OutputStream rows = Files.newOutputStream(folder.resolve(table + ".tsv"))) {
                        copy(connection).copyOut("copy " + table + " to stdout", rows);
                    }
                }
            }
        }
    }

    /** Makes the data directory as the frozen version left it. Services that came later start empty. */
    static DataDirectory thaw(Path root, Path target) throws Exception {
        Files.copy(
                root.resolve("platform.json"), Files.createDirectories(target).resolve("platform.json"));
        DataDirectory data = DataDirectory.openExisting(target);
        try (EmbeddedDatabase database = new Wiring(data, Loopback.freePort()).startDatabase()) {
            for (Service service : Services.ALL) {
                Path folder = root.resolve(service.name());
                if (Files.isDirectory(folder)) {
                    String secret = Files.readString(folder.resolve("secret"));
                    data.secret(service.name(), () -> secret);
                    Path migrations = Files.createTempDirectory(target.getParent(), "migrations");
                    for (Path migration : files(folder, ".sql")) {
                        Files.copy(
                                migration,
                                migrations.resolve(migration.getFileName().toString()));
                    }
                    String url = database.url(service.name());
                    Flyway.configure()
                            .dataSource(url, service.name(), data.secret(service.name() + "-database"))
                            .locations("filesystem:" + migrations)
                            .load()
                            .migrate();
                    try (Connection connection =
                            DriverManager.getConnection(url, EmbeddedDatabase.SUPERUSER, data.secret("postgres"))) {
                        load(connection, folder);
                    }
                }
            }
        }
        return data;
    }

    private static void load(Connection connection, Path folder) throws SQLException, IOException {
        try (Statement statement = connection.createStatement()) {
            // Switches off the triggers that keep events from being removed, and the foreign keys.
            statement.execute("set session_replication_role = replica");
            for (Path file : files(folder, ".tsv")) {
                String table = file.getFileName().toString().replace(".tsv", "");
                statement.execute("delete from " + table);
                try (InputStream rows = Files.newInputStream(file)) {
                    copy(connection).copyIn("copy " + table + " from stdin", rows);
                }
            }
            statement.execute(Files.readString(folder.resolve("sequences")));
        }
    }

    private static List<Path> files(Path folder, String ending) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(ending)).toList();
        }
    }

    private static CopyManager copy(Connection connection) throws SQLException {
        return connection.unwrap(PGConnection.class).getCopyAPI();
    }

    private static List<String> column(Connection connection, String query) throws SQLException {
        List<String> values = new ArrayList<>();
        try (Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(query)) {
            while (rows.next()) {
                values.add(rows.getString(1));
            }
        }
        return values;
    }
}
