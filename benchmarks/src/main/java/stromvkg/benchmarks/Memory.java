package stromvkg.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.LongAccumulator;
import java.util.stream.Stream;

/**
 * The peak memory of a platform, from Linux's {@code /proc}: the JVM's highest resident size, plus the highest of
 * PostgreSQL's, which is sampled and counts shared pages once.
 */
final class Memory implements AutoCloseable {
    private static final int SAMPLE_SECONDS = 2;

    private final ProcessHandle jvm;
    private final ProcessHandle postgres;
    private final LongAccumulator postgresPeakKb = new LongAccumulator(Math::max, 0);
    private final ScheduledExecutorService sampler = Executors.newSingleThreadScheduledExecutor();

    Memory(ProcessHandle jvm, Path postgresData) throws IOException {
        this.jvm = jvm;
        this.postgres = postgresIn(postgresData).orElseThrow();
        var unused = sampler.scheduleWithFixedDelay(this::sample, 0, SAMPLE_SECONDS, TimeUnit.SECONDS);
    }

    /** The server that runs on this folder. */
    static Optional<ProcessHandle> postgresIn(Path data) throws IOException {
        Path file = data.resolve("postmaster.pid");
        return Files.exists(file)
                ? ProcessHandle.of(Long.parseLong(Files.readAllLines(file).get(0)))
                        .filter(process ->
                                process.info().commandLine().orElse("").contains(data.toString()))
                : Optional.empty();
    }

    /** Empty on a system without {@code /proc}. */
    Optional<Double> peakMb() {
        sample();
        long jvmKb = kilobytes(jvm, "status", "VmHWM:");
        return jvmKb == 0 ? Optional.empty() : Optional.of((jvmKb + postgresPeakKb.get()) * 1024 / 1e6);
    }

    @Override
    public void close() {
        sampler.shutdownNow();
    }

    private void sample() {
        postgresPeakKb.accumulate(Stream.concat(Stream.of(postgres), postgres.children())
                .mapToLong(process -> kilobytes(process, "smaps_rollup", "Pss:"))
                .sum());
    }

    private static long kilobytes(ProcessHandle process, String file, String field) {
        try {
            return Files.readAllLines(Path.of("/proc", Long.toString(process.pid()), file)).stream()
                    .filter(line -> line.startsWith(field))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                    .sum();
        } catch (IOException ended) {
            return 0;
        }
    }
}
