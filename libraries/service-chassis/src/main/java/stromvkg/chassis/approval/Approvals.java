package stromvkg.chassis.approval;

import org.springframework.stereotype.Component;
import stromvkg.chassis.store.EventLog;

/** Gives a use case the two-person procedure for its kind of act. */
@Component
public class Approvals {
    private final EventLog log;
    private final Proposals proposals;

    Approvals(EventLog log, Proposals proposals) {
        this.log = log;
        this.proposals = proposals;
    }

    /**
     * The procedure for one kind of act.
     *
     * @param kind names the proposals' streams, such as {@code reading-proposal}
     * @param content is stored as JSON, so like an event it can gain only {@code @Nullable} components
     */
    public <T> Approval<T> of(String kind, Class<T> content) {
        return new Approval<>(log, proposals, kind, content);
    }
}
