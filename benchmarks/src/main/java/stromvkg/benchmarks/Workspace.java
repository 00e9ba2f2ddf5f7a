package stromvkg.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import stromvkg.embedded.PrivateFiles;

/** The folder of generated data. It is removed, and the processes on it are stopped, also after Ctrl-C. */
final class Workspace implements AutoCloseable {
    private final Path root;

    Workspace(Path parent) throws IOException {
        root = Files.createTempDirectory(parent, "stromvkg-benchmarks").toAbsolutePath();
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    }

    Path emptied() throws IOException {
        PrivateFiles.deleteTree(root.resolve("data"));
        return Files.createDirectory(root.resolve("data"));
    }

    @Override
    public synchronized void close() {
        ProcessHandle.current().children().forEach(Workspace::stop);
        try {
            // The baseline's server is no child: pg_ctl has started it.
            Optional<ProcessHandle> baseline = Memory.postgresIn(root.resolve("data/baseline"));
            baseline.ifPresent(Workspace::stop);
            PrivateFiles.deleteTree(root);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void stop(ProcessHandle process) {
        process.destroy();
        process.onExit().completeOnTimeout(process, 30, TimeUnit.SECONDS).join();
    }
}
