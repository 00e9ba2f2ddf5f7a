package stromvkg.chassis.worker;

import io.micrometer.core.instrument.MeterRegistry;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.stereotype.Component;
import stromvkg.chassis.Service;

/** The background work that is failing right now. While there is any, the service is not healthy. */
@Component("workers")
public class Failures implements HealthIndicator {
    private static final Logger LOG = LoggerFactory.getLogger(Failures.class);

    /**
     * Work that has failed each time since its last success.
     *
     * @param since by the machine's clock, like the log
     */
    public record Failure(String work, Instant since, long attempts, String cause) {}

    private final Map<String, Failure> current = new ConcurrentHashMap<>();
    private final MeterRegistry meters;
    private final String service;

    Failures(MeterRegistry meters, Service service) {
        this.meters = meters;
        this.service = service.name();
        meters.gauge("stromvkg.workers.failing", current, Map::size);
    }

    public void failed(String work, Throwable cause) {
        meters.counter("stromvkg.worker.failures", "work", work).increment();
        Failure before = current.get(work);
        String text = describe(cause);
        current.put(
                work,
                before == null
                        ? new Failure(work, Instant.now(), 1, text)
                        : new Failure(work, before.since(), before.attempts() + 1, text));
        if (before == null || !before.cause().equals(text)) {
            LOG.error("{}: {} failed and will be tried again", service, work, cause);
        }
    }

    public void succeeded(String work) {
        if (current.remove(work) != null) {
            LOG.info("{}: {} works again", service, work);
        }
    }

    /** The names of the failing work. It has no causes, since health is read without a token. */
    public List<String> failing() {
        return current.keySet().stream().sorted().toList();
    }

    /** With their causes, for the operator. */
    public List<Failure> details() {
        return current.values().stream()
                .sorted(Comparator.comparing(Failure::work))
                .toList();
    }

    /** The failure and, unless it names it already, what first went wrong. */
    public static String describe(Throwable failure) {
        String text = failure.toString();
        String root = NestedExceptionUtils.getMostSpecificCause(failure).toString();
        return text.contains(root) ? text : text + ": " + root;
    }

    @Override
    public Health health() {
        List<String> failing = failing();
        return failing.isEmpty()
                ? Health.up().build()
                : Health.down().withDetail("failing", failing).build();
    }

    String service() {
        return service;
    }
}
