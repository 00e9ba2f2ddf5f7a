package stromvkg.platform.gateway;

import java.util.List;

/**
 * The outcome of waiting for the services.
 *
 * @param caughtUp whether all that was acknowledged before the call has had all its effects, in every service
 * @param failing the background work that holds this up, by service
 */
public record Synchronisation(boolean caughtUp, List<String> failing) {}
