package stromvkg.launcher.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import stromvkg.launcher.Main;

/** The command line as a process of its own, which can be signalled. */
final class Stromvkg implements AutoCloseable {
    private final Process process;
    private final Path out;
    private final Path err;

    Stromvkg(Path scratch, Object... args) throws IOException {
        out = Files.createTempFile(scratch, "out", null);
        err = Files.createTempFile(scratch, "err", null);
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:ReservedCodeCacheSize=240m",
                "-XX:MetaspaceSize=256m",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        Stream.of(args).map(Object::toString).forEach(command::add);
        process = new ProcessBuilder(command)
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
    }

    String output() throws IOException {
        return Files.readString(out) + Files.readString(err);
    }

    void awaitOutput(String text) throws IOException, InterruptedException {
        for (int waited = 0; waited < 6000 && process.isAlive() && !output().contains(text); waited++) {
            Thread.sleep(50);
        }
        assertThat(output()).contains(text);
    }

    void kill() throws InterruptedException {
        process.destroyForcibly().waitFor();
    }

    /** SIGTERM. */
    @Override
    public void close() throws InterruptedException {
        process.destroy();
        assertThat(process.waitFor(2, TimeUnit.MINUTES))
                .as("it stops on SIGTERM")
                .isTrue();
    }
}
