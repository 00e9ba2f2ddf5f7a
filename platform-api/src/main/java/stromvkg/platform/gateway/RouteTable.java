package stromvkg.platform.gateway;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.io.UncheckedIOException;
import java.net.URI;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.server.PathContainer;
import org.springframework.stereotype.Component;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.util.pattern.PathPattern;
import org.springframework.web.util.pattern.PathPatternParser;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.client.ApiFailure;
import stromvkg.chassis.operations.Route;

/** Which service has which route. Each service says so itself, and is asked again when a request matches none. */
@Component
class RouteTable {
    private static final Duration ASK_AGAIN_AFTER = Duration.ofSeconds(5);

    private record Entry(String service, String method, PathPattern pattern) {}

    private final Gateway gateway;
    private final Map<String, List<Entry>> byService = new ConcurrentHashMap<>();
    private final Cache<String, @Nullable Entry> recent = Caffeine.newBuilder()
            .maximumSize(1_000)
            .expireAfterWrite(ASK_AGAIN_AFTER)
            .executor(Runnable::run)
            .build();
    private long askedAtNanos = System.nanoTime();

    RouteTable(Gateway gateway) {
        this.gateway = gateway;
    }

    /** The service with the most specific route for the request; one with another method will answer 405. */
    String serviceFor(String method, PathContainer path) {
        Optional<Entry> exact = Optional.ofNullable(recent.get(
                method + " " + path.value(),
                key -> match(method, path)
                        .filter(entry -> entry.method().equals(method))
                        .orElse(null)));
        if (exact.isEmpty()) {
            refresh();
        }
        return exact.or(() -> match(method, path)).map(Entry::service).orElseThrow(this::noRoute);
    }

    private Optional<Entry> match(String method, PathContainer path) {
        return byService.values().stream()
                .flatMap(List::stream)
                .filter(entry -> entry.pattern().matches(path))
                .min(Comparator.comparing((Entry entry) -> !entry.method().equals(method))
                        .thenComparing(Entry::pattern));
    }

    private synchronized void refresh() {
        boolean stale = System.nanoTime() - askedAtNanos > ASK_AGAIN_AFTER.toNanos();
        gateway.backends().forEach((service, address) -> {
            if (stale || !byService.containsKey(service)) {
                learn(service, address);
                askedAtNanos = System.nanoTime();
            }
        });
    }

    private void learn(String service, URI address) {
        try {
            byService.put(
                    service,
                    new ApiClient(address)
                            .get("/routes").asList(Route.class).stream()
                                    .map(route -> new Entry(
                                            service,
                                            route.method(),
                                            PathPatternParser.defaultInstance.parse(route.pattern())))
                                    .toList());
        } catch (UncheckedIOException | ApiFailure outOfReach) {
            // Its known routes stay; if it has none, noRoute() names it.
        }
    }

    private ResponseStatusException noRoute() {
        return gateway.backends().keySet().stream()
                .filter(service -> !byService.containsKey(service))
                .findFirst()
                .map(Gateway::unavailable)
                .orElseGet(() -> new ResponseStatusException(HttpStatus.NOT_FOUND));
    }
}
