package stromvkg.platform.gateway;

import java.io.UncheckedIOException;
import java.net.URI;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.stereotype.Component;
import stromvkg.chassis.client.ApiClient;

/** The front door is up when every service behind it is. */
@Component("services")
class ServicesHealth implements HealthIndicator {
    private final Gateway gateway;

    ServicesHealth(Gateway gateway) {
        this.gateway = gateway;
    }

    @Override
    public Health health() {
        Map<String, String> states = new TreeMap<>();
        gateway.backends().forEach((name, address) -> states.put(name, stateOf(address)));
        return (states.values().stream().allMatch("UP"::equals) ? Health.up() : Health.down())
                .withDetails(states)
                .build();
    }

    private static String stateOf(URI address) {
        try {
            return new ApiClient(address).get("/actuator/health").isSuccess() ? "UP" : "DOWN";
        } catch (UncheckedIOException e) {
            return "UNREACHABLE";
        }
    }
}
