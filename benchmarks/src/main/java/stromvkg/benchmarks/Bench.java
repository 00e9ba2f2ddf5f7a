package stromvkg.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import stromvkg.embedded.EmbeddedDatabase;
import stromvkg.embedded.Loopback;

/**
 * What a benchmark works with.
 *
 * @param command the product's start script
 * @param folder an empty folder, removed afterwards
 * @param scale of the data; the targets are stated for 1
 * @param runs how many runs a median is taken of
 */
record Bench(Path command, Path folder, long seed, double scale, int runs, Consumer<String> progress) {
    /** For the clients of a bulk load, on either side. */
    static final int CORES = Runtime.getRuntime().availableProcessors();

    int scaled(int size) {
        return Math.max(1, (int) Math.round(size * scale));
    }

    void say(String format, Object... values) {
        progress.accept(String.format(Locale.ROOT, format, values));
    }

    /** A call of the command line, with the given options for its JVM after the user's own. */
    ProcessBuilder product(String javaOptions, List<?> arguments) {
        ProcessBuilder process = new ProcessBuilder(command.toString());
        arguments.forEach(argument -> process.command().add(argument.toString()));
        process.environment().merge("JAVA_OPTS", javaOptions, (own, added) -> own + " " + added);
        return process;
    }

    /** The seconds from the start of a process to its end. */
    double timeWhole(ProcessBuilder process, Path output) throws Exception {
        Path errors = folder.resolve("errors.txt");
        process.redirectOutput(output.toFile()).redirectError(errors.toFile());
        long start = System.nanoTime();
        int status = process.start().waitFor();
        double seconds = Samples.secondsSince(start);
        Benchmark.require(status == 0, "exit status 0, not " + status + ": " + Files.readString(errors));
        return seconds;
    }

    /** A PostgreSQL of its own for a baseline: the product's binaries, settings and disk. */
    EmbeddedDatabase startDatabase(String password) throws Exception {
        return EmbeddedDatabase.start(folder.resolve("baseline"), Loopback.freePort(), password);
    }
}
