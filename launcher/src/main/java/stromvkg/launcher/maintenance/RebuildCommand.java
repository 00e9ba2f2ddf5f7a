package stromvkg.launcher.maintenance;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import stromvkg.chassis.Service;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.security.Role;
import stromvkg.embedded.Loopback;
import stromvkg.launcher.console.Terminal;
import stromvkg.launcher.up.DataDirectory;
import stromvkg.launcher.up.Platform;
import stromvkg.launcher.up.Services;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;

/** Rebuilds projections from the events. A running platform does the same at its operations routes. */
@Command(name = "rebuild", description = "Rebuilds a stopped platform's projections from its events.")
public final class RebuildCommand implements Callable<Integer> {
    @Mixin
    private final Terminal terminal = new Terminal();

    @Option(names = "--data", paramLabel = "DIR", required = true, description = "The data directory.")
    private Path folder = Path.of("");

    @Parameters(paramLabel = "SERVICE", description = "The services to rebuild; all by default.")
    private List<String> named = new ArrayList<>();

    @Override
    public Integer call() throws IOException {
        List<String> all = Services.ALL.stream().map(Service::name).toList();
        Refusal.ifAny(named.stream()
                .filter(name -> !all.contains(name))
                .map(name -> Finding.of(
                        "unknown-service",
                        "There is no service " + name + "; there are " + String.join(", ", all) + "."))
                .toList());
        try (Platform platform = Platform.start(DataDirectory.openExisting(folder), Loopback.freePort())) {
            ApiClient api = platform.as(Caller.staff("launcher", Role.ADMINISTRATOR));
            for (String service : named.isEmpty() ? all : named) {
                long events = api.post("/api/v1/operations/" + service + "/rebuild")
                        .json()
                        .get("events")
                        .asLong();
                terminal.println(service + ": rebuilt from " + events + " events");
            }
        }
        return 0;
    }
}
