package stromvkg.chassis.bulk;

import java.util.List;
import java.util.Map;

/**
 * A kind of bulk work. Its items are named by a batch, such as a month, and a key within it.
 *
 * <p>Whatever changes an item's inputs must {@link WorkItems#request} it again. That is what keeps a result from older
 * inputs from being committed.
 */
public interface Job {
    /** The name under which its items are stored. */
    String kind();

    /**
     * Works some items out on a read-only snapshot, without the lock. It may run twice for an item, and at once.
     *
     * @return for each key, what records its result. That runs once, in a write that runs alone, and should be short
     */
    Map<String, Runnable> compute(String batch, List<String> keys);

    /** Runs in the write, before results are recorded: for a job that learns of changed inputs with a delay. */
    default void requestOutdated() {}

    /** Runs in the write, after some results of the batch were recorded: to request what sums over them. */
    default void recorded(String batch) {}
}
