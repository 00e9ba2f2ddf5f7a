package stromvkg.launcher.play;

import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.operations.ClockPosition;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.security.Role;
import stromvkg.launcher.console.Failure;
import stromvkg.platform.gateway.MarketInfo;
import stromvkg.platform.gateway.Synchronisation;
import stromvkg.rules.common.Sha256;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;

/**
 * A platform with a simulated clock, and the people who act on it.
 *
 * <p>Within a step, a write's idempotency key follows from the step's name, the caller, the path and how often that was
 * called. A step that is run again after a crash therefore repeats its writes and gets their first answers.
 */
public final class Stage {
    private static final Duration PATIENCE = Duration.ofMinutes(2);
    private static final int WORKERS = 4;

    private final ApiClient api;
    private final Map<Caller, String> tokens = new ConcurrentHashMap<>();
    private final Map<String, Integer> calls = new ConcurrentHashMap<>();
    private volatile String step = UUID.randomUUID().toString();
    private Duration toleratedFailure = Duration.ofSeconds(15);

    public Stage(URI address) {
        api = new ApiClient(address).withPatience(PATIENCE);
    }

    /** How long {@link #sync} waits for background work that is failing, as while a broker restarts. */
    public Stage toleratingFailuresFor(Duration limit) {
        toleratedFailure = limit;
        return this;
    }

    public ApiClient anonymous() {
        return api;
    }

    public ApiClient as(Caller caller) {
        String token = tokens.computeIfAbsent(
                caller,
                who -> api.post("/api/v1/public/simulation/tokens", who)
                        .json()
                        .get("token")
                        .asString());
        return api.withToken(token).withKeys(request -> {
            String call = step + "\n" + caller.subject() + "\n" + request;
            return Sha256.of(call + "\n" + calls.merge(call, 1, Integer::sum));
        });
    }

    public ApiClient bidder(BidderId organisation) {
        return as(Caller.bidder(organisation));
    }

    /** One of the regulator's staff, numbered from 1. */
    public ApiClient regulator(int person) {
        return as(Caller.staff("regulator-" + person, Role.REGULATOR));
    }

    /** One of a TSO's staff, numbered from 1. */
    public ApiClient tso(ControlZone zone, int person) {
        return as(Caller.tso(zone.code() + "-" + person, zone));
    }

    public ApiClient auditor() {
        return as(Caller.staff("auditor-1", Role.AUDITOR));
    }

    public MarketInfo market() {
        return api.get("/api/v1/public/market").as(MarketInfo.class);
    }

    /** Moves the clock forward, if the time is still to come, and waits for all that follows. */
    public void advanceTo(Instant time) {
        if (time.isAfter(market().now())) {
            auditor()
                    .put("/api/v1/me/simulation/clock", new ClockPosition(time))
                    .ok();
            sync();
        }
    }

    /** Waits until every write so far has had its effects in every service. */
    public void sync() {
        long end = System.nanoTime() + toleratedFailure.toNanos();
        while (true) {
            Synchronisation state = auditor().post("/api/v1/me/sync").as(Synchronisation.class);
            if (!state.parked().isEmpty()) {
                throw new Failure(
                        "The platform has parked work that failed; its log says why. Items: " + state.parked());
            } else if (state.caughtUp()) {
                return;
            } else if (state.failing().isEmpty()) {
                end = System.nanoTime() + toleratedFailure.toNanos();
            } else if (System.nanoTime() - end > 0) {
                throw new Failure(
                        "The platform cannot go on; its log says why. Failing: " + String.join(", ", state.failing()));
            }
        }
    }

    /** Does something for each item, a few at a time. No two items may write to one path as one caller. */
    public <T> void forEach(Collection<T> items, Consumer<T> action) {
        ExecutorService workers = Executors.newFixedThreadPool(WORKERS);
        try {
            items.stream()
                    .map(item -> CompletableFuture.runAsync(() -> action.accept(item), workers))
                    .toList()
                    .forEach(CompletableFuture::join);
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            workers.shutdownNow();
        }
    }

    void begin(String stepName) {
        step = stepName;
        calls.clear();
    }
}
