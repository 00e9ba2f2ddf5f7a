package stromvkg.settlement.run;

import java.util.List;
import org.axonframework.eventhandling.EventHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.view.ViewTable;
import stromvkg.events.EventType;
import stromvkg.rules.common.Finding;

/** Each run's latest request. */
@Projection
class RunRequests {
    @EventType("settlement.run-requested")
    record Made(String run, RunRequest.Step step, Scope scope, String by) {}

    /** Without findings it was done. */
    @EventType("settlement.run-request-answered")
    record Answered(String run, List<Finding> findings) {}

    final ViewTable<RunRequest> table;

    RunRequests(JdbcClient jdbc) {
        table = new ViewTable<>(jdbc, "view_run_request", RunRequest.class);
    }

    @EventHandler
    void on(Made event) {
        table.put(
                event.run(),
                new RunRequest(
                        event.run(), event.step(), event.scope(), event.by(), RunRequest.Status.PENDING, List.of()));
    }

    @EventHandler
    void on(Answered event) {
        table.update(
                event.run(),
                request -> request.as(
                        event.findings().isEmpty() ? RunRequest.Status.DONE : RunRequest.Status.REFUSED,
                        event.findings()));
    }
}
