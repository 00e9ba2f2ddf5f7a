package stromvkg.platform.gateway;

import java.util.List;
import java.util.Map;

/**
 * The outcome of waiting for the services.
 *
 * @param caughtUp whether all that was acknowledged before the call has had all its effects, in every service
 * @param failing the background work that holds this up, by service
 * @param parked for each service that has any, the number of parked work items. They are not waited for
 */
public record Synchronisation(boolean caughtUp, List<String> failing, Map<String, Long> parked) {
    public Synchronisation(boolean caughtUp, List<String> failing) {
        this(caughtUp, failing, Map.of());
    }
}
