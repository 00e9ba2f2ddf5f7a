package stromvkg.launcher.maintenance;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.SQLException;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import stromvkg.embedded.Loopback;
import stromvkg.embedded.PrivateFiles;
import stromvkg.launcher.up.DataDirectory;
import stromvkg.launcher.up.Wiring;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;

/** A data directory as one ZIP file. Kafka's files stay out: the services fill an empty broker from their events. */
final class Backup {
    private static final Set<String> LEFT_OUT = Set.of("kafka", "lock", "stromvkg.log");

    private Backup() {}

    static void write(DataDirectory data, Path archive) throws IOException, SQLException, InterruptedException {
        // Ends a server that outlived a crash, and leaves the files as after a clean stop.
        new Wiring(data, Loopback.freePort()).startDatabase().close();
        Path root = data.root();
        Path pending = Files.createTempFile(archive.toAbsolutePath().getParent(), "backup", null);
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(pending));
                Stream<Path> files = Files.walk(root)) {
            zip.setLevel(1);
            for (Path file : files.skip(1).filter(path -> !path.equals(pending)).toList()) {
                Path name = root.relativize(file);
                if (!LEFT_OUT.contains(name.getName(0).toString())) {
                    zip.putNextEntry(new ZipEntry(name + (Files.isDirectory(file) ? "/" : "")));
                    if (!Files.isDirectory(file)) {
                        Files.copy(file, zip);
                    }
                }
            }
        } catch (IOException e) {
            Files.deleteIfExists(pending);
            throw e;
        }
        Files.move(pending, archive);
    }

    /** Unpacks beside the target and renames at the end, so that a damaged file leaves nothing. */
    static void restore(Path archive, Path target) throws IOException {
        Path parent =
                Files.createDirectories(target.toAbsolutePath().normalize().getParent());
        Path pending = Files.createTempDirectory(parent, "restore");
        try (ZipFile zip = new ZipFile(archive.toFile())) {
            if (zip.getEntry("platform.json") == null || zip.getEntry("postgres/PG_VERSION") == null) {
                throw new ZipException("it holds no data directory");
            }
            for (ZipEntry entry : zip.stream().toList()) {
                unpack(zip, entry, pending);
            }
            Files.move(pending, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (ZipException e) {
            throw Refusal.invalid(Finding.of("no-backup", "This is not an intact backup: " + e.getMessage() + ".")
                    .at(archive.toString()));
        } finally {
            PrivateFiles.deleteTree(pending);
        }
    }

    private static void unpack(ZipFile zip, ZipEntry entry, Path root) throws IOException {
        Path file = root.resolve(entry.getName()).normalize();
        if (!file.startsWith(root)) {
            throw new ZipException(entry.getName() + " lies outside the directory");
        }
        if (entry.isDirectory()) {
            PrivateFiles.directory(file);
            return;
        }
        try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            PrivateFiles.write(file, in);
            if (in.getChecksum().getValue() != entry.getCrc()) {
                throw new ZipException(entry.getName() + " is damaged");
            }
        }
    }
}
