package stromvkg.embedded;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/**
 * The folder into which PostgreSQL's programs are unpacked, once per user and never where another user could have put
 * something first.
 *
 * <p>The library trusts what an interrupted run has unpacked. So the folder counts only once a server has started from
 * it; until then one process at a time has it, and finds it empty.
 */
final class Binaries {
    /** Starts a server, unpacking its programs into the folder where they are missing. */
    interface Start {
        EmbeddedPostgres from(Path folder) throws IOException;
    }

    private Binaries() {}

    static EmbeddedPostgres start(Start start) throws IOException {
        Path home = Path.of(System.getProperty("user.home"));
        return start(
                Files.isWritable(home) ? home.resolve(".cache/stromvkg") : Files.createTempDirectory("stromvkg"),
                start);
    }

    private static synchronized EmbeddedPostgres start(Path cache, Start start) throws IOException {
        PrivateFiles.directory(cache);
        Path folder = cache.resolve("postgres");
        Path proven = folder.resolve("started");
        try (FileChannel lock =
                FileChannel.open(cache.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            lock.lock();
            if (!Files.exists(proven)) {
                PrivateFiles.deleteTree(folder);
                EmbeddedPostgres server = start.from(Files.createDirectories(folder));
                Files.createFile(proven);
                return server;
            }
        }
        return start.from(folder);
    }
}
