package stromvkg.chassis.web;

import java.util.HashMap;
import java.util.Map;

/** Room to wait in, of which no caller gets all. What does not fit is refused at once. */
final class Quota {
    private final long total;
    private final long perCaller;
    private final Map<String, Long> held = new HashMap<>();
    private long used;

    Quota(long total, long perCaller) {
        this.total = total;
        this.perCaller = perCaller;
    }

    /** Returns what gives the amount back. */
    synchronized Runnable take(String caller, long amount) {
        if (held.getOrDefault(caller, 0L) + amount > perCaller) {
            throw NotAdmitted.pastOwnShare();
        }
        if (used + amount > total) {
            throw NotAdmitted.busy();
        }
        add(caller, amount);
        return () -> add(caller, -amount);
    }

    private synchronized void add(String caller, long amount) {
        used += amount;
        held.merge(caller, amount, Long::sum);
        held.remove(caller, 0L);
    }
}
