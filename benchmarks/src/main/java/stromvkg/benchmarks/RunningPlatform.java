package stromvkg.benchmarks;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import stromvkg.chassis.security.Caller;
import stromvkg.embedded.Loopback;
import stromvkg.formats.cases.MarketCase;
import stromvkg.launcher.play.Agenda;
import stromvkg.launcher.play.Journal;
import stromvkg.launcher.play.MarketScript;
import stromvkg.launcher.play.Stage;

/** {@code stromvkg up --simulated} as a process of its own, started as a user starts it. */
final class RunningPlatform implements AutoCloseable {
    private final Process process;
    private final URI address;
    private final double startSeconds;
    private final Memory memory;
    private final Stage stage;
    private final Journal journal = Journal.inMemory();

    /** On the benchmark's data directory, which is new or was left by an earlier start. */
    RunningPlatform(Bench bench) throws IOException, InterruptedException {
        int port = Loopback.freePort();
        Path data = bench.folder().resolve("platform");
        Path output = bench.folder().resolve("up.txt");
        address = URI.create("http://" + Loopback.HOST + ":" + port);
        long start = System.nanoTime();
        process = bench.product("", List.of("up", "--simulated", "--port", port, "--data", data))
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        while (!Files.readString(output).contains(address.toString())) {
            if (process.waitFor(50, TimeUnit.MILLISECONDS)) {
                throw new IllegalStateException("The platform did not start: " + Files.readString(output));
            }
        }
        startSeconds = Samples.secondsSince(start);
        memory = new Memory(process.toHandle(), data.resolve("postgres"));
        stage = new Stage(address);
    }

    URI address() {
        return address;
    }

    Stage stage() {
        return stage;
    }

    double startSeconds() {
        return startSeconds;
    }

    Optional<Double> peakMb() {
        return memory.peakMb();
    }

    /** Plays the steps of the case that are due by then. */
    void play(MarketCase market, Instant until, Consumer<String> progress) {
        play(stage, journal, market, until, progress);
    }

    static void play(Stage stage, Journal journal, MarketCase market, Instant until, Consumer<String> progress) {
        Agenda agenda = new Agenda();
        new MarketScript(market).plan(agenda);
        agenda.run(stage, journal, until, progress);
    }

    String tokenOf(Caller caller) {
        return stage.anonymous()
                .post("/api/v1/public/simulation/tokens", caller)
                .json()
                .get("token")
                .asString();
    }

    @Override
    public void close() {
        memory.close();
        process.destroy();
        process.onExit().join();
    }
}
