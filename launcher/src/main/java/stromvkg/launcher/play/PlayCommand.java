package stromvkg.launcher.play;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.client.ApiFailure;
import stromvkg.embedded.Loopback;
import stromvkg.formats.cases.CaseKind;
import stromvkg.formats.cases.CaseReader;
import stromvkg.formats.cases.MarketCase;
import stromvkg.formats.json.Json;
import stromvkg.launcher.console.Failure;
import stromvkg.launcher.console.Terminal;
import stromvkg.launcher.curtailment.CurtailmentScript;
import stromvkg.launcher.inertia.InertiaScript;
import stromvkg.launcher.settle.YearOption;
import stromvkg.launcher.up.DataDirectory;
import stromvkg.launcher.up.Mode;
import stromvkg.launcher.up.Platform;
import stromvkg.platform.gateway.MarketInfo;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.common.Sha256;
import stromvkg.rules.market.Market;
import tools.jackson.core.JacksonException;

/** Drives a case through the HTTP API on a simulated clock, and reads the result from the projections. */
@Command(name = "play", description = "Plays a case through the API and the services, on a simulated clock.")
public final class PlayCommand implements Callable<Integer> {
    @Mixin
    private final Terminal terminal = new Terminal();

    @Parameters(paramLabel = "CASE", description = "The case's folder.")
    private Path folder = Path.of("");

    @Option(names = "--json", description = "Prints JSON instead of tables.")
    private boolean json;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Keeps the platform here. Run again, the play carries on.")
    private @Nullable Path dataFolder;

    @Option(
            names = "--url",
            paramLabel = "URL",
            description = "Plays on a running, empty platform with a simulated clock.")
    private @Nullable URI url;

    @Mixin
    private final YearOption year = new YearOption();

    @Override
    public Integer call() throws IOException {
        if (url != null && dataFolder != null) {
            throw Refusal.invalid(Finding.of("data-and-url", "--data and --url exclude each other."));
        }
        Script script = read();
        // What cannot be played is refused before a platform is started.
        script.plan(new Agenda());
        try {
            Outcome outcome = url != null
                    ? playAt(url, script)
                    : dataFolder != null ? playIn(dataFolder, script) : playOnce(script);
            terminal.println(json ? Json.pretty(outcome.json()) : outcome.text());
            return 0;
        } catch (ApiFailure e) {
            if (e.status() == 409 || e.status() == 422) {
                terminal.progress("The platform refused a step of the case:");
                throw new Refusal(Refusal.Kind.INVALID, e.findings());
            }
            throw new Failure(Terminal.printable(String.valueOf(e.getMessage())), e);
        }
    }

    private Script read() {
        return switch (CaseKind.of(folder)) {
            case CURTAILMENT -> CurtailmentScript.read(folder, terminal);
            case INERTIA -> InertiaScript.read(folder, terminal);
            case CAPACITY_MARKET -> readMarket();
        };
    }

    private Script readMarket() {
        MarketCase market = CaseReader.read(folder);
        terminal.warn(market.warnings());
        return new MarketScript(market, year.in(market));
    }

    private Outcome playOnce(Script script) throws IOException {
        terminal.progress("Starting a throw-away platform ...");
        try (Platform platform = Platform.throwAway(Mode.SIMULATED, script.market())) {
            return script.play(new Stage(platform.address()), Journal.inMemory(), terminal::progress);
        }
    }

    private Outcome playIn(Path root, Script script) throws IOException {
        try (DataDirectory data =
                DataDirectory.open(root, DataDirectory.Description.of(Mode.SIMULATED, script.market()))) {
            Journal journal = Journal.in(root, fingerprint());
            terminal.progress("Starting the platform in " + root + " ...");
            try (Platform platform = Platform.start(data, Loopback.freePort())) {
                return script.play(new Stage(platform.address()), journal, terminal::progress);
            }
        }
    }

    private Outcome playAt(URI address, Script script) {
        MarketInfo info;
        try {
            info = new ApiClient(address).get("/api/v1/public/market").as(MarketInfo.class);
        } catch (UncheckedIOException | ApiFailure | JacksonException | IllegalArgumentException e) {
            throw new Failure("No stromvkg answers at " + address + ".", e);
        }
        Market market = script.market();
        if (!info.simulated()
                || market.rulebook() != info.rulebook()
                || !market.firstDeliveryYear().equals(info.firstDeliveryYear())) {
            throw Refusal.invalid(Finding.of(
                            "other-market",
                            info.simulated()
                                    ? "The platform runs another market than the case."
                                    : "The platform is live: its clock cannot be moved.")
                    .at("--url")
                    .withRemedy("Start one with: stromvkg up --simulated --rulebook %s --first-delivery-year %d"
                            .formatted(
                                    market.rulebook().code(),
                                    market.firstDeliveryYear().startYear())));
        }
        return script.play(new Stage(address), Journal.inMemory(), terminal::progress);
    }

    /** Of the case's files, without its results and anything hidden. */
    private String fingerprint() throws IOException {
        StringBuilder listing = new StringBuilder();
        Path data = Objects.requireNonNull(dataFolder).toAbsolutePath().normalize();
        try (Stream<Path> files = Files.walk(folder.toRealPath())) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                String name = file.getFileName().toString();
                if (!file.startsWith(data) && !name.startsWith(".") && !name.equals("expected.json")) {
                    listing.append(name).append(Sha256.of(Files.readAllBytes(file)));
                }
            }
        }
        return Sha256.of(listing.toString());
    }
}
