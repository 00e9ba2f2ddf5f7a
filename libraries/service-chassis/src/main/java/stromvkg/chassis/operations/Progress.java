package stromvkg.chassis.operations;

import java.util.List;

/**
 * Where a service stands.
 *
 * @param publications how many events it has published
 * @param caughtUp whether it has applied all that it was asked to wait for, and no deadline is overdue
 * @param failing the background work that is failing
 */
public record Progress(long publications, boolean caughtUp, List<String> failing) {}
