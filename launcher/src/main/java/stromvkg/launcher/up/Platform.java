package stromvkg.launcher.up;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.LongSupplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.availability.AvailabilityChangeEvent;
import org.springframework.boot.availability.ReadinessState;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.NestedExceptionUtils;
import stromvkg.chassis.Service;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.security.Role;
import stromvkg.embedded.Loopback;
import stromvkg.embedded.PrivateFiles;
import stromvkg.embedded.Supervised;
import stromvkg.launcher.console.Failure;
import stromvkg.platform.gateway.Synchronisation;
import stromvkg.rules.market.Market;

/** PostgreSQL, Kafka and every service in this process, on one data directory. It stops with the process. */
public final class Platform implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Platform.class);
    private static final Duration READY_WITHIN = Duration.ofMinutes(5);

    private final DataDirectory data;
    private final Wiring wiring;
    private final Map<Service, ConfigurableApplicationContext> contexts = new ConcurrentHashMap<>();
    private final Deque<AutoCloseable> infrastructure = new ConcurrentLinkedDeque<>();
    private final Thread shutdownHook = new Thread(this::stop, "shutdown");
    private final CountDownLatch stopped = new CountDownLatch(1);
    private volatile boolean stopping;

    private Platform(DataDirectory data, int port) {
        this.data = data;
        this.wiring = new Wiring(data, port);
    }

    /** Returns when every service is up and has caught up with the others. The platform takes over the directory. */
    public static Platform start(DataDirectory data, int port) {
        return start(new Platform(data, port), data);
    }

    /** A simulation on a free port, in a folder that is removed when it stops. */
    public static Platform throwAway(Mode mode, Market market) throws IOException {
        Path root = Files.createTempDirectory("stromvkg");
        DataDirectory data = DataDirectory.open(root, DataDirectory.Description.of(mode, market));
        return start(new Platform(data, Loopback.freePort()), () -> {
            data.close();
            PrivateFiles.deleteTree(root);
        });
    }

    private static Platform start(Platform platform, AutoCloseable directory) {
        platform.infrastructure.push(directory);
        platform.infrastructure.push(new LogFile(platform.logFile()));
        Runtime.getRuntime().addShutdownHook(platform.shutdownHook);
        try {
            platform.startAll();
            platform.awaitReady();
            return platform;
        } catch (ExecutionException | InterruptedException | RuntimeException e) {
            if (platform.stopping) {
                throw new Failure("Stopped before the platform was ready.", e);
            }
            LOG.warn("The platform did not start", e);
            platform.close();
            throw new Failure(
                    "The platform did not start: " + NestedExceptionUtils.getMostSpecificCause(e) + "; see "
                            + platform.logFile(),
                    e);
        }
    }

    public URI address() {
        return wiring.addressOf(Services.FRONT_DOOR);
    }

    public ApiClient as(Caller caller) {
        return new ApiClient(address()).withToken(wiring.tokenFor(caller));
    }

    /** A demo is not reported as up until this is called, once its sample market has been played. */
    public void declareReady() {
        setReadiness(ReadinessState.ACCEPTING_TRAFFIC);
    }

    private void setReadiness(ReadinessState state) {
        AvailabilityChangeEvent.publish(Objects.requireNonNull(contexts.get(Services.FRONT_DOOR)), state);
    }

    private boolean startService(Service service, Map<String, Object> properties) {
        contexts.put(service, service.start(properties));
        if (service.equals(Services.FRONT_DOOR) && data.mode() == Mode.DEMO) {
            setReadiness(ReadinessState.REFUSING_TRAFFIC);
        }
        return true;
    }

    public <T> T bean(Service service, Class<T> type) {
        return Objects.requireNonNull(contexts.get(service)).getBean(type);
    }

    public DataDirectory data() {
        return data;
    }

    public Wiring wiring() {
        return wiring;
    }

    public Path logFile() {
        return data.root().resolve("stromvkg.log");
    }

    public void awaitStop() throws InterruptedException {
        stopped.await();
    }

    @Override
    public void close() {
        stop();
        try {
            Runtime.getRuntime().removeShutdownHook(shutdownHook);
        } catch (IllegalStateException alreadyShuttingDown) {
            // The hook is running, and has nothing left to do.
        }
    }

    /** Holds the monitor, so that a signal during the start stops all that was started. */
    private synchronized void startAll() throws ExecutionException, InterruptedException {
        LongSupplier freeBytes = data.root().toFile()::getUsableSpace;
        ExecutorService starters =
                Executors.newFixedThreadPool(Math.max(2, Runtime.getRuntime().availableProcessors()));
        try {
            runAll(
                    starters,
                    List.of(
                            () -> infrastructure.offerFirst(
                                    new Supervised("PostgreSQL", wiring::startDatabase, freeBytes)),
                            () -> infrastructure.offerFirst(new Supervised("Kafka", wiring::startBroker, freeBytes))));
            runAll(
                    starters,
                    Services.ALL.stream()
                            .<Callable<Boolean>>map(service -> {
                                Map<String, Object> properties = wiring.propertiesOf(service);
                                return () -> !stopping && startService(service, properties);
                            })
                            .toList());
        } finally {
            starters.shutdown();
        }
    }

    private static void runAll(ExecutorService executor, List<Callable<Boolean>> tasks)
            throws ExecutionException, InterruptedException {
        for (Future<Boolean> task : executor.invokeAll(tasks)) {
            task.get();
        }
    }

    private void awaitReady() {
        ApiClient api = as(Caller.staff("launcher", Role.ADMINISTRATOR));
        long end = System.nanoTime() + READY_WITHIN.toNanos();
        Synchronisation state;
        do {
            state = api.post("/api/v1/me/sync").as(Synchronisation.class);
        } while (!state.caughtUp() && state.failing().isEmpty() && System.nanoTime() - end < 0);
        if (!state.caughtUp()) {
            LOG.error("The platform runs, but has not caught up: {}", state.failing());
        }
    }

    private void stop() {
        stopping = true;
        synchronized (this) {
            List<Thread> closers = contexts.values().stream()
                    .map(context -> new Thread(context::close))
                    .toList();
            closers.forEach(Thread::start);
            closers.forEach(closer -> closeQuietly(closer::join));
            contexts.clear();
            while (!infrastructure.isEmpty()) {
                closeQuietly(infrastructure.pop());
            }
        }
        stopped.countDown();
    }

    private static void closeQuietly(AutoCloseable part) {
        try {
            part.close();
        } catch (Exception e) {
            LOG.error("A part of the platform did not stop cleanly", e);
        }
    }
}
