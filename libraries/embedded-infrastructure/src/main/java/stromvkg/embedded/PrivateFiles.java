package stromvkg.embedded;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Folders and secrets that only their owner can read. */
public final class PrivateFiles {
    private PrivateFiles() {}

    public static Path directory(Path directory) throws IOException {
        Files.createDirectories(directory);
        restrict(directory, "rwx------");
        return directory;
    }

    /** The file's text, which {@code first} gives if the file does not exist yet. */
    public static String secret(Path file, Supplier<String> first) throws IOException {
        if (!Files.exists(file)) {
            write(file, first.get());
        }
        return Files.readString(file).strip();
    }

    /** Writes the whole text to disk or none of it. */
    public static void write(Path file, String text) throws IOException {
        write(file, new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
    }

    public static void write(Path file, InputStream content) throws IOException {
        Path pending = Files.createTempFile(file.toAbsolutePath().getParent(), "pending", null);
        restrict(pending, "rw-------");
        try (FileChannel channel = FileChannel.open(pending, StandardOpenOption.WRITE)) {
            content.transferTo(Channels.newOutputStream(channel));
            channel.force(true);
        }
        Files.move(pending, file, StandardCopyOption.ATOMIC_MOVE);
    }

    public static String randomText() {
        byte[] bytes = new byte[24];
        new SecureRandom().nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }

    public static void deleteTree(Path root) throws IOException {
        if (Files.exists(root)) {
            try (Stream<Path> files = Files.walk(root)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.deleteIfExists(file);
                }
            }
        }
    }

    private static void restrict(Path path, String permissions) throws IOException {
        if (path.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(path, PosixFilePermissions.fromString(permissions));
        }
    }
}
