package stromvkg.settlement.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import stromvkg.chassis.bulk.Job;
import stromvkg.chassis.bulk.WorkItems;
import stromvkg.chassis.store.EventLog;

/** Bulk work that makes a {@link Plan}. A plan rests on nearly every view, so nearly any event has it made again. */
abstract class PlanningJob implements Job {
    private static final Set<Class<?>> WITHOUT_BEARING =
            Set.of(RunRequests.Made.class, RunRequests.Answered.class, Run.Prepared.class, Corrections.Assessed.class);

    final EventLog log;
    final WorkItems work;

    PlanningJob(EventLog log, WorkItems work) {
        this.log = log;
        this.work = work;
    }

    /** Plans on the snapshot, and returns what records the outcome. */
    abstract Runnable plan(String batch, String key);

    @Override
    public final Map<String, Runnable> compute(String batch, List<String> keys) {
        long mark = log.mark();
        Map<String, Runnable> results = new HashMap<>();
        for (String key : keys) {
            Runnable outcome = plan(batch, key);
            results.put(key, () -> {
                if (WITHOUT_BEARING.containsAll(log.typesSince(mark))) {
                    outcome.run();
                } else {
                    work.request(kind(), batch, key);
                }
            });
        }
        return results;
    }
}
