package stromvkg.embedded;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps a server running: one that has failed is started again as soon as its disk has room. */
public final class Supervised implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Supervised.class);
    private static final Duration INTERVAL = Duration.ofSeconds(1);
    /** A few segments of PostgreSQL's log, which its recovery may need. */
    private static final long ROOM_TO_START = 64 << 20;

    private final String name;
    private final Callable<? extends EmbeddedServer> start;
    private final LongSupplier freeBytes;
    private final ScheduledExecutorService watch;
    private @Nullable EmbeddedServer server;

    /** Returns once the server has started for the first time. */
    public Supervised(String name, Callable<? extends EmbeddedServer> start, LongSupplier freeBytes) throws Exception {
        this.name = name;
        this.start = start;
        this.freeBytes = freeBytes;
        server = start.call();
        watch = Executors.newSingleThreadScheduledExecutor(task -> {
            Thread thread = new Thread(task, name + "-watch");
            thread.setDaemon(true);
            return thread;
        });
        var unused = watch.scheduleWithFixedDelay(
                this::look, INTERVAL.toMillis(), INTERVAL.toMillis(), TimeUnit.MILLISECONDS);
    }

    /** Waits for a start that is under way, so that no server is left behind. */
    @Override
    public void close() throws IOException {
        watch.shutdown();
        stop();
    }

    private synchronized void look() {
        try {
            if (server != null && server.hasFailed()) {
                LOG.error(
                        "{} has failed, with {} MB free on its disk. It is started again when there are {} MB.",
                        name,
                        freeBytes.getAsLong() >> 20,
                        ROOM_TO_START >> 20);
                stop();
            }
            if (server == null && !watch.isShutdown() && freeBytes.getAsLong() >= ROOM_TO_START) {
                server = start.call();
                LOG.info("{} runs again", name);
            }
        } catch (Exception | InternalError e) {
            // A write to a mapped file on a full disk is an InternalError.
            LOG.warn("{} is not running, and will be tried again", name, e);
        }
    }

    private synchronized void stop() throws IOException {
        EmbeddedServer stopping = server;
        server = null;
        if (stopping != null) {
            stopping.close();
        }
    }
}
