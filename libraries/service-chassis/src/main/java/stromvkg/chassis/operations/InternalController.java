package stromvkg.chassis.operations;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;
import stromvkg.chassis.bulk.WorkItems;
import stromvkg.chassis.messaging.Inbox;
import stromvkg.chassis.store.EventChain;
import stromvkg.chassis.store.Origin;
import stromvkg.chassis.store.Snapshots;
import stromvkg.chassis.store.Writes;
import stromvkg.chassis.time.DeadlineWorker;
import stromvkg.chassis.time.MarketClock;
import stromvkg.chassis.web.Calculation;
import stromvkg.chassis.worker.Failures;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;

/** What the front door asks of a service. */
@RestController
class InternalController {
    private static final Duration MAX_WAIT = Duration.ofSeconds(2);

    private final ObjectProvider<RequestMappingHandlerMapping> mappings;
    private final Inbox inbox;
    private final EventChain chain;
    private final DeadlineWorker deadlines;
    private final WorkItems work;
    private final Snapshots snapshots;
    private final Writes writes;
    private final Failures failures;
    private final MarketClock clock;

    InternalController(
            @Qualifier("requestMappingHandlerMapping") ObjectProvider<RequestMappingHandlerMapping> mappings,
            Inbox inbox,
            EventChain chain,
            DeadlineWorker deadlines,
            WorkItems work,
            Snapshots snapshots,
            Writes writes,
            Failures failures,
            MarketClock clock) {
        this.mappings = mappings;
        this.inbox = inbox;
        this.chain = chain;
        this.deadlines = deadlines;
        this.work = work;
        this.snapshots = snapshots;
        this.writes = writes;
        this.failures = failures;
        this.clock = clock;
    }

    /** The API's routes in this service. Like the OpenAPI document, the list is no secret. */
    @GetMapping("/routes")
    List<Route> routes() {
        return mappings.getObject().getHandlerMethods().keySet().stream()
                .flatMap(mapping -> mapping.getPatternValues().stream()
                        .filter(pattern -> pattern.startsWith("/api/"))
                        .flatMap(pattern -> mapping.getMethodsCondition().getMethods().stream()
                                .map(method -> new Route(method.name(), pattern))))
                .toList();
    }

    /**
     * Waits a moment for the given number of each service's publications to take effect here.
     *
     * @param after asks for the causes of this service's own publications after that number
     */
    @Calculation
    @PostMapping("/internal/progress")
    Progress progress(@RequestBody Map<String, Long> awaited, @RequestParam(required = false) @Nullable Long after)
            throws InterruptedException {
        long end = System.nanoTime() + MAX_WAIT.toNanos();
        while (true) {
            long seen = writes.commits().count();
            // At one instant, since a deadline can leave work, and work a deadline.
            boolean caughtUp =
                    snapshots.read(() -> inbox.hasReceived(awaited) && deadlines.overdue() == 0 && !work.isAnyDue());
            if (caughtUp || System.nanoTime() - end > 0) {
                long publications = chain.extend().publications();
                return new Progress(publications, caughtUp, failures.failing(), details(after, publications));
            }
            writes.commits().awaitBeyond(seen, Duration.ofMillis(100));
        }
    }

    private Progress.Details details(@Nullable Long after, long publications) {
        Set<String> requests = new HashSet<>();
        Set<String> reactions = new HashSet<>();
        if (after != null && after < publications) {
            chain.originsBetween(after, publications)
                    .forEach(origin -> (origin.isSystem() ? reactions : requests).add(origin.correlation()));
        }
        return new Progress.Details(inbox.received(), requests, reactions, work.parked());
    }

    /** Moves a simulated clock forward. Repeating it changes nothing, so it takes no key. */
    @Calculation
    @PutMapping("/internal/clock")
    ClockPosition moveClock(@RequestBody ClockPosition wanted) {
        if (!clock.isSimulated()) {
            throw Refusal.forbidden(Finding.of("live-clock", "A live platform's clock cannot be moved."));
        }
        return writes.alone(Origin.system("clock"), () -> {
            if (wanted.now().isAfter(clock.instant())) {
                clock.set(wanted.now());
                writes.current().noteDeadline();
            }
            return new ClockPosition(clock.instant());
        });
    }
}
