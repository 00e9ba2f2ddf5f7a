package stromvkg.chassis.operations;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where a service stands.
 *
 * @param publications how many events it has published
 * @param caughtUp whether it has applied all that it was asked to wait for, and no deadline or work item is due
 * @param failing the background work that is failing
 * @param details absent from version 0.1.0
 */
public record Progress(
        long publications,
        boolean caughtUp,
        List<String> failing,
        @Nullable Details details) {
    /**
     * What a sync needs to follow a write through the services.
     *
     * @param received for each source, how many of its publications have taken effect
     * @param requests the correlation ids of the requests that published after the number that was asked about
     * @param reactions those of all else that did
     * @param parked the number of work items that are parked
     */
    public record Details(Map<String, Long> received, Set<String> requests, Set<String> reactions, long parked) {}

    public Progress(long publications, boolean caughtUp, List<String> failing) {
        this(publications, caughtUp, failing, null);
    }
}
