package stromvkg.platform.gateway;

import io.swagger.v3.oas.annotations.Operation;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.http.HttpHeaders;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.operations.Progress;
import stromvkg.chassis.web.Calculation;

/** Guarantee 3: a client waits to read its own write in any service, without sleeping. */
@RestController
class SyncController {
    /** More than the longest chain of services that one write sets off; others' writes may go on for ever. */
    private static final int MAX_HOPS = 8;

    private static final Duration MAX_WAIT = Duration.ofSeconds(20);

    private final Gateway gateway;

    SyncController(Gateway gateway) {
        this.gateway = gateway;
    }

    @Operation(summary = "Wait, for up to 20 seconds, until all earlier writes have had their effects in every service")
    @Calculation
    @PostMapping("/api/v1/me/sync")
    Synchronisation sync(@RequestHeader(HttpHeaders.AUTHORIZATION) String authorization) {
        long end = System.nanoTime() + MAX_WAIT.toNanos();
        Map<String, Long> awaited = Map.of();
        for (int hops = 0; hops < MAX_HOPS; ) {
            Map<String, Long> published = new HashMap<>();
            List<String> failing = new ArrayList<>();
            boolean caughtUp = true;
            for (Map.Entry<String, URI> service : gateway.services().entrySet()) {
                Progress progress = progress(service.getKey(), service.getValue(), authorization, awaited);
                published.put(service.getKey(), progress.publications());
                progress.failing().forEach(work -> failing.add(service.getKey() + ": " + work));
                caughtUp &= progress.caughtUp();
            }
            if (caughtUp && published.equals(awaited)) {
                break;
            } else if (caughtUp) {
                awaited = published;
                hops++;
            } else if (!failing.isEmpty() || System.nanoTime() - end > 0) {
                return new Synchronisation(false, failing);
            }
        }
        return new Synchronisation(true, List.of());
    }

    private static Progress progress(String service, URI address, String authorization, Map<String, Long> awaited) {
        Map<String, Long> fromOthers = new HashMap<>(awaited);
        fromOthers.remove(service);
        return Gateway.ask(
                service,
                () -> new ApiClient(address)
                        .withHeader(HttpHeaders.AUTHORIZATION, authorization)
                        .post("/internal/progress", fromOthers)
                        .as(Progress.class));
    }
}
