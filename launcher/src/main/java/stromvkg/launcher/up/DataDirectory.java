package stromvkg.launcher.up;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import stromvkg.embedded.PrivateFiles;
import stromvkg.formats.json.Json;
import stromvkg.launcher.console.Failure;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.Market;
import tools.jackson.core.JacksonException;

/** The folder that holds a platform: its description, secrets, database, broker and log. One process has it at a time. */
public final class DataDirectory implements AutoCloseable {
    private static final int FORMAT = 1;
    private static final String DESCRIPTION = "platform.json";
    private static final String LOCK = "lock";

    /** The content of {@code platform.json}. */
    public record Description(int format, Mode mode, Market market) {
        public static Description of(Mode mode, Market market) {
            return new Description(FORMAT, mode, market);
        }

        String inWords() {
            return "a %s market under %s from %d"
                    .formatted(
                            mode.code(),
                            market.rulebook().code(),
                            market.firstDeliveryYear().startYear());
        }
    }

    private final Path root;
    private final Description description;
    private final FileChannel lock;

    private DataDirectory(Path root, Description description, FileChannel lock) {
        this.root = root;
        this.description = description;
        this.lock = lock;
    }

    /** What the folder holds, if it is a data directory. */
    public static Optional<Description> describe(Path root) throws IOException {
        Path file = root.resolve(DESCRIPTION);
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        try {
            Description description = Json.read(Files.readString(file), Description.class);
            if (description.format() > FORMAT) {
                throw new Failure(root + " was written by a later version of stromvkg.");
            }
            return Optional.of(description);
        } catch (JacksonException e) {
            throw new Failure(file + " is damaged.", e);
        }
    }

    /** Opens a folder that holds a platform. */
    public static DataDirectory openExisting(Path root) throws IOException {
        return open(
                root,
                describe(root)
                        .orElseThrow(() -> Refusal.invalid(
                                Finding.of("no-data-directory", "This is not a data directory of stromvkg.")
                                        .at(root.toString()))));
    }

    /** Opens the folder, and makes it first if it is missing or empty. */
    public static DataDirectory open(Path root, Description wanted) throws IOException {
        Optional<Description> found = describe(root);
        if (found.isEmpty()) {
            refuseForeignFiles(root);
        } else if (!found.get().inWords().equals(wanted.inWords())) {
            throw Refusal.invalid(Finding.of(
                            "other-market",
                            "This directory holds " + found.get().inWords() + ", and cannot be opened as "
                                    + wanted.inWords() + ".")
                    .at(root.toString())
                    .withRemedy("Choose another with --data."));
        }
        PrivateFiles.directory(root);
        FileChannel lock = lock(root);
        if (found.isEmpty()) {
            PrivateFiles.write(root.resolve(DESCRIPTION), Json.pretty(wanted) + "\n");
        }
        return new DataDirectory(root.toAbsolutePath().normalize(), wanted, lock);
    }

    public Path root() {
        return root;
    }

    public Mode mode() {
        return description.mode();
    }

    public Market market() {
        return description.market();
    }

    public Path secretFile(String name) {
        return root.resolve("secrets").resolve(name);
    }

    /** A random secret, made on first use. */
    public String secret(String name) {
        return secret(name, PrivateFiles::randomText);
    }

    public String secret(String name, Supplier<String> first) {
        try {
            PrivateFiles.directory(root.resolve("secrets"));
            return PrivateFiles.secret(secretFile(name), first);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }

    private static void refuseForeignFiles(Path root) throws IOException {
        if (Files.exists(root)) {
            try (Stream<Path> files = Files.list(root)) {
                if (files.map(file -> file.getFileName().toString())
                        .anyMatch(name -> !name.equals(LOCK) && !name.startsWith("pending"))) {
                    throw Refusal.invalid(Finding.of("directory-not-empty", "This folder holds other files.")
                            .at(root.toString())
                            .withRemedy("Name an empty or new one with --data."));
                }
            }
        }
    }

    /** The system lets go of the lock when the process ends, however it ends. */
    private static FileChannel lock(Path root) throws IOException {
        FileChannel channel = FileChannel.open(root.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        try {
            if (channel.tryLock() != null) {
                return channel;
            }
        } catch (OverlappingFileLockException heldByThisProcess) {
            // The same answer as for another process.
        }
        channel.close();
        throw new Failure("The data directory " + root
                + " is in use by another stromvkg; stop that one, or choose another with --data.");
    }
}
