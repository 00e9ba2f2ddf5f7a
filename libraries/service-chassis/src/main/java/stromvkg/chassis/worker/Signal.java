package stromvkg.chassis.worker;

import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** A counter on which threads can wait for the next change. */
public final class Signal {
    private long count;

    public synchronized long count() {
        return count;
    }

    public synchronized void raise() {
        count++;
        notifyAll();
    }

    /** Waits until the count is past {@code seen}, or the time is up. */
    public synchronized void awaitBeyond(long seen, Duration limit) throws InterruptedException {
        long end = System.nanoTime() + limit.toNanos();
        for (long left = limit.toNanos(); count == seen && left > 0; left = end - System.nanoTime()) {
            TimeUnit.NANOSECONDS.timedWait(this, left);
        }
    }
}
