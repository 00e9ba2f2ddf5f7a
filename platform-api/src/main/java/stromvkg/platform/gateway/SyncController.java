package stromvkg.platform.gateway;

import io.swagger.v3.oas.annotations.Operation;
import java.net.URI;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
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
        Map<String, URI> services = gateway.services();
        return new SyncRounds(
                        services.keySet(),
                        (service, awaited, after) -> progress(
                                service, Objects.requireNonNull(services.get(service)), authorization, awaited, after))
                .await(() -> System.nanoTime() - end > 0);
    }

    private static Progress progress(
            String service, URI address, String authorization, Map<String, Long> awaited, @Nullable Long after) {
        return Gateway.ask(
                service,
                () -> new ApiClient(address)
                        .withHeader(HttpHeaders.AUTHORIZATION, authorization)
                        .post("/internal/progress" + (after == null ? "" : "?after=" + after), awaited)
                        .as(Progress.class));
    }
}
