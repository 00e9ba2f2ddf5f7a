package stromvkg.chassis.worker;

import io.micrometer.core.instrument.MeterRegistry;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.stereotype.Component;
import stromvkg.chassis.Service;

/** The background work that is failing right now. While there is any, the service is not healthy. */
@Component("workers")
public class Failures implements HealthIndicator {
    private static final Logger LOG = LoggerFactory.getLogger(Failures.class);

    private final Map<String, String> current = new ConcurrentHashMap<>();
    private final MeterRegistry meters;
    private final String service;

    Failures(MeterRegistry meters, Service service) {
        this.meters = meters;
        this.service = service.name();
        meters.gauge("stromvkg.workers.failing", current, Map::size);
    }

    public void failed(String work, Throwable cause) {
        meters.counter("stromvkg.worker.failures", "work", work).increment();
        if (!cause.toString().equals(current.put(work, cause.toString()))) {
            LOG.error("{}: {} failed and will be tried again", service, work, cause);
        }
    }

    public void succeeded(String work) {
        if (current.remove(work) != null) {
            LOG.info("{}: {} works again", service, work);
        }
    }

    /** The names of the failing work. Causes stay in the log, since health is read without a token. */
    public List<String> failing() {
        return current.keySet().stream().sorted().toList();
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
