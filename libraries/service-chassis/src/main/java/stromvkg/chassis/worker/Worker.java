package stromvkg.chassis.worker;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.springframework.context.SmartLifecycle;

/** A thread that calls {@link #work} for as long as the service runs, pausing after each failure. */
public abstract class Worker implements SmartLifecycle {
    protected static final Duration RETRY_PAUSE = Duration.ofMillis(500);

    private final String name;
    private final Failures failures;
    private volatile @Nullable Thread thread;

    protected Worker(String name, Failures failures) {
        this.name = name;
        this.failures = failures;
    }

    /** Does some work, or waits a while for some. */
    protected abstract void work() throws InterruptedException;

    /** Frees what the work held, on the worker's thread. */
    protected void release() {}

    @Override
    public void start() {
        Thread started = new Thread(this::loop, failures.service() + "-" + name);
        started.setDaemon(true);
        thread = started;
        started.start();
    }

    @Override
    public void stop() {
        Thread stopping = thread;
        thread = null;
        if (stopping != null) {
            stopping.interrupt();
            try {
                stopping.join(Duration.ofSeconds(10).toMillis());
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }

    @Override
    public boolean isRunning() {
        return thread != null;
    }

    private void loop() {
        try {
            while (isRunning()) {
                workOnce();
            }
        } catch (InterruptedException stopped) {
            // The interrupt is how the worker is told to stop.
        } finally {
            Thread.interrupted();
            release();
        }
    }

    private void workOnce() throws InterruptedException {
        try {
            work();
            failures.succeeded(name);
        } catch (RuntimeException | Error e) {
            if (isRunning()) {
                failures.failed(name, e);
                Thread.sleep(RETRY_PAUSE.toMillis());
            }
        }
    }
}
