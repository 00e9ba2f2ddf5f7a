package stromvkg.settlement.run;

import java.util.List;
import java.util.stream.LongStream;
import org.springframework.stereotype.Component;
import stromvkg.chassis.bulk.WorkItems;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.store.Blobs;
import stromvkg.chassis.store.Commands;
import stromvkg.chassis.store.EventLog;
import stromvkg.chassis.time.MarketClock;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.ControlZone;

/**
 * Prepares and releases runs, at once or in the background. There a run is an item of bulk work: its clawback, statements
 * and derivations are computed without the lock, which only numbering and set-off need.
 */
@Component
class RunDesk extends PlanningJob {
    private static final String KIND = "run";
    private static final String KEY = "documents";

    private final Commands commands;
    private final Planner planner;
    private final Issuing issuing;
    private final Runs runs;
    private final RunRequests requests;
    private final MarketClock clock;

    RunDesk(
            EventLog log,
            WorkItems work,
            Commands commands,
            Planner planner,
            Issuing issuing,
            Runs runs,
            RunRequests requests,
            MarketClock clock) {
        super(log, work);
        this.commands = commands;
        this.planner = planner;
        this.issuing = issuing;
        this.runs = runs;
        this.requests = requests;
        this.clock = clock;
    }

    /** Returns the run's id. */
    String prepareNow(Scope scope, String by) {
        String id = nextId(scope.zone());
        commands.send(new Run.Prepare(id, scope, by, planner.plan(scope)));
        return id;
    }

    void releaseNow(RunView run, String by) {
        requireReleasable(run, by);
        Plan plan = planner.plan(run.scope());
        commands.send(new Run.Release(run.id(), by, plan));
        issuing.issue(run.id(), run.scope().zone(), plan, issuing.explanations(plan), clock.today());
    }

    RunRequest requestPreparation(Scope scope, String by) {
        return request(new RunRequests.Made(nextId(scope.zone()), RunRequest.Step.PREPARE, scope, by));
    }

    RunRequest requestRelease(RunView run, String by) {
        requireReleasable(run, by);
        return request(new RunRequests.Made(run.id(), RunRequest.Step.RELEASE, run.scope(), by));
    }

    RunRequest latestRequest(Caller caller, String run) {
        RunRequest request = requests.table.get(
                run,
                found -> caller.zone() == null || caller.zone() == found.scope().zone());
        return work.parked(run).isEmpty() ? request : request.as(RunRequest.Status.PARKED, List.of());
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    Runnable plan(String run, String key) {
        RunRequest request = requests.table.get(run);
        try {
            return request.step() == RunRequest.Step.PREPARE ? preparation(request) : release(request);
        } catch (Refusal refusal) {
            return () -> answer(run, refusal.findings());
        }
    }

    private Runnable preparation(RunRequest request) {
        Plan plan = planner.plan(request.scope());
        return () -> {
            commands.send(new Run.Prepare(request.run(), request.scope(), request.by(), plan));
            answer(request.run(), List.of());
        };
    }

    private Runnable release(RunRequest request) {
        requireReleasable(runs.table.get(request.run()), request.by());
        Plan plan = planner.plan(request.scope());
        List<Blobs.Packed> explanations = issuing.explanations(plan);
        return () -> {
            try {
                commands.send(new Run.Release(request.run(), request.by(), plan));
            } catch (Refusal beforeAnyEvent) {
                answer(request.run(), beforeAnyEvent.findings());
                return;
            }
            issuing.issue(request.run(), request.scope().zone(), plan, explanations, clock.today());
            answer(request.run(), List.of());
        };
    }

    private RunRequest request(RunRequests.Made made) {
        log.record("run-request", made.run(), made);
        work.request(KIND, made.run(), KEY);
        return requests.table.get(made.run());
    }

    private void answer(String run, List<Finding> findings) {
        log.record("run-request", run, new RunRequests.Answered(run, findings));
    }

    private String nextId(ControlZone zone) {
        return LongStream.iterate(runs.table.where("scope.zone", zone).count() + 1, number -> number + 1)
                .mapToObj(number -> zone.code() + "-" + number)
                .filter(id ->
                        runs.table.find(id).isEmpty() && requests.table.find(id).isEmpty())
                .findFirst()
                .orElseThrow();
    }

    private static void requireReleasable(RunView run, String by) {
        if (run.status() != RunView.Status.PREPARED) {
            throw Run.closed(run.id());
        }
        Run.requireSecondPerson(run.preparedBy(), by);
    }
}
