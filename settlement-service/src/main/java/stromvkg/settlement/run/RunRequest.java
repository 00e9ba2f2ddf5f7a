package stromvkg.settlement.run;

import java.util.List;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.Finding;

/**
 * The latest request to prepare or to release a run in the background.
 *
 * @param run its id, which is taken even if the preparation is refused
 * @param findings why it was refused
 */
public record RunRequest(String run, Step step, Scope scope, String by, Status status, List<Finding> findings) {
    /** What is asked for. */
    public enum Step implements Coded {
        PREPARE,
        RELEASE
    }

    /** Where a request stands. */
    public enum Status implements Coded {
        PENDING,
        /** Its work has failed, and waits for an administrator or for the request to be made again. */
        PARKED,
        DONE,
        REFUSED
    }

    RunRequest as(Status now, List<Finding> reasons) {
        return new RunRequest(run, step, scope, by, now, reasons);
    }
}
