package stromvkg.launcher.up;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import stromvkg.embedded.Loopback;
import stromvkg.launcher.console.Failure;
import stromvkg.launcher.console.Terminal;
import stromvkg.launcher.demo.Demo;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.Market;
import stromvkg.rules.rulebook.Rulebook;

/** Runs the whole platform until Ctrl-C or SIGTERM. */
@Command(name = "up", description = "Runs the whole platform on embedded PostgreSQL and Kafka.")
public final class UpCommand implements Callable<Integer> {
    @Mixin
    private final Terminal terminal = new Terminal();

    @Option(names = "--demo", description = "Opens on a generated sample market, with a clock that can be moved.")
    private boolean demo;

    @Option(names = "--simulated", description = "An empty market with a clock that can be moved, for play --url.")
    private boolean simulated;

    @Option(names = "--port", paramLabel = "PORT", description = "The front door's port on 127.0.0.1; 8080 by default.")
    private int port = 8080;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Where the platform keeps its data; data/live or data/demo by default.")
    private @Nullable Path folder;

    @Option(
            names = "--rulebook",
            paramLabel = "ID",
            description = "For a new market: stromvkg-2026 (default) or draft-2026-04.")
    private @Nullable String rulebook;

    @Option(
            names = "--first-delivery-year",
            paramLabel = "YEAR",
            description = "For a new market; the rulebook's by default.")
    private @Nullable Integer firstDeliveryYear;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Mode mode = demo ? Mode.DEMO : simulated ? Mode.SIMULATED : Mode.LIVE;
        Path root = folder != null ? folder : Path.of("data", mode.code());
        if (port < 1 || port > 65_535) {
            throw Refusal.invalid(Finding.of("invalid-port", "A port is a number from 1 to 65535.")
                    .at("--port"));
        }
        Optional<DataDirectory.Description> stored = DataDirectory.describe(root);
        // --demo opens any simulation, such as one that play --data has kept.
        mode = stored.map(DataDirectory.Description::mode)
                .filter(kept -> kept != Mode.LIVE && (demo || simulated))
                .orElse(mode);
        if (stored.isEmpty()) {
            refuseBusyPort();
        }
        try (DataDirectory data = DataDirectory.open(root, DataDirectory.Description.of(mode, market(stored)))) {
            refuseBusyPort();
            terminal.progress(
                    "Starting PostgreSQL, Kafka and " + Services.ALL.size() + " services in " + root + " ...");
            run(data);
        }
        return 0;
    }

    private void run(DataDirectory data) throws IOException, InterruptedException {
        try (Platform platform = Platform.start(data, port)) {
            if (data.mode() == Mode.DEMO) {
                Demo.play(platform, terminal::progress);
            }
            URI address = platform.address();
            terminal.println("stromvkg is up at " + address);
            terminal.println("  API description  " + address + "/v3/api-docs");
            terminal.println("  health           " + address + "/actuator/health");
            terminal.println("  log              " + platform.logFile());
            terminal.println(
                    data.mode() == Mode.LIVE
                            ? "  first sign-in    " + address + "/set-up, with the secret in "
                                    + data.secretFile(Wiring.FIRST_ADMINISTRATOR)
                            : "This is a simulation: its clock can be moved, and anyone who reaches it can act in any role.");
            terminal.println("Stop it with Ctrl-C.");
            platform.awaitStop();
        }
    }

    private void refuseBusyPort() {
        if (!Loopback.isFree(port)) {
            throw new Failure("Port " + port + " is in use or not open to this user; choose another with --port.");
        }
    }

    /** The stored market or the rulebook's own, with whatever the options name in its place. */
    private Market market(Optional<DataDirectory.Description> stored) {
        if (demo && (rulebook != null || firstDeliveryYear != null)) {
            throw Refusal.invalid(Finding.of("demo-market", "The demo has a market of its own.")
                    .at("--demo")
                    .withRemedy("Use --simulated."));
        }
        if (firstDeliveryYear != null && (firstDeliveryYear < 2010 || firstDeliveryYear > 2100)) {
            throw Refusal.invalid(Finding.of("invalid-year", "Expected is a year from 2010 to 2100.")
                    .at("--first-delivery-year"));
        }
        Market base = stored.map(DataDirectory.Description::market).orElse(Market.statutory(Rulebook.DEFAULT));
        try {
            return new Market(
                    rulebook == null ? base.rulebook() : Coded.parse(Rulebook.class, rulebook),
                    firstDeliveryYear == null ? base.firstDeliveryYear() : new DeliveryYear(firstDeliveryYear));
        } catch (IllegalArgumentException e) {
            throw Refusal.invalid(
                    Finding.of("unknown-rulebook", e.getMessage() + ".").at("--rulebook"));
        }
    }
}
