package stromvkg.platform.gateway;

import java.io.UncheckedIOException;
import java.net.URI;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.Environment;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.server.ResponseStatusException;
import stromvkg.chassis.Service;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.client.ApiFailure;

/** Where the services are: {@code stromvkg.gateway.services.<name>} is the address of each. */
@Component
public class Gateway {
    private final Map<String, URI> backends;
    private final Environment environment;
    private final String ownName;

    Gateway(Environment environment, Service service) {
        this.environment = environment;
        this.ownName = service.name();
        this.backends = new TreeMap<>(Binder.get(environment)
                .bind("stromvkg.gateway.services", Bindable.mapOf(String.class, URI.class))
                .orElseGet(Map::of));
    }

    /** A client of the whole API, as any outside program sees it. */
    public ApiClient client() {
        return new ApiClient(ownAddress());
    }

    /** The services behind the front door. */
    public Map<String, URI> backends() {
        return Collections.unmodifiableMap(backends);
    }

    /** Those, and the front door itself. */
    public Map<String, URI> services() {
        Map<String, URI> all = new TreeMap<>(backends);
        all.put(ownName, ownAddress());
        return all;
    }

    private URI ownAddress() {
        String host = environment.getRequiredProperty("server.address").replace("0.0.0.0", "127.0.0.1");
        return URI.create("http://" + host + ":" + environment.getRequiredProperty("server.port"));
    }

    /** Asks a service, and turns its being out of reach into a reply that says so. */
    static <T> T ask(String service, Supplier<T> question) {
        try {
            return question.get();
        } catch (UncheckedIOException e) {
            throw unavailable(service);
        } catch (ApiFailure e) {
            throw e.status() >= 500 || e.status() == 429 ? unavailable(service) : e;
        }
    }

    static ResponseStatusException unavailable(String service) {
        return new ResponseStatusException(
                HttpStatus.SERVICE_UNAVAILABLE,
                "The " + service
                        + " service is out of reach. Repeat the request, a write with the same Idempotency-Key.");
    }
}
