package stromvkg.chassis.web;

import io.micrometer.core.instrument.MeterRegistry;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;
import stromvkg.chassis.time.Arrival;
import stromvkg.chassis.time.Arrivals;

/**
 * Decides when a request may use memory and a connection. It waits for them without holding either, in turn with other
 * callers, and is refused if too much waits already. A punctual request, such as a bid, waits too but is never refused.
 */
@Component("requestAdmission")
@EnableConfigurationProperties(AdmissionSettings.class)
class Admission {
    /** Each body holds a thread as well, so it counts as at least this. */
    private static final long LEAST_ON_DISK = 8 << 20;

    private static final Duration WITHOUT_END = Duration.ofDays(1);

    private final Duration patience;
    private final MemoryBudget memory;
    private final Quota bodies;
    private final Quota writes;
    /** One holds the service's lock, and the next is ready to take it. */
    private final FairQueue writesAlone = new FairQueue(2);

    private final FairQueue writesSideBySide;
    private final DiskRoom disk;
    private final Arrivals arrivals;

    Admission(
            AdmissionSettings settings,
            Environment environment,
            DiskRoom disk,
            Arrivals arrivals,
            MeterRegistry meters) {
        this.disk = disk;
        this.arrivals = arrivals;
        patience = settings.patience();
        memory = MemoryBudget.of(settings.memoryBytes());
        bodies = new Quota(
                settings.bodiesOnDisk().toBytes(), settings.bodiesOnDisk().toBytes() / 4);
        writes = new Quota(settings.queuedWrites(), settings.queuedWrites() / 2);
        int pool = environment.getRequiredProperty("spring.datasource.hikari.maximum-pool-size", Integer.class);
        writesSideBySide = new FairQueue(Math.max(1, pool * 2 / 5));
        meters.gauge("stromvkg.admission.waiting", this, Admission::waiting);
    }

    Pass begin(String caller, boolean punctual) {
        return new Pass(caller, punctual);
    }

    private int waiting() {
        return memory.waiting() + writesAlone.waiting() + writesSideBySide.waiting();
    }

    /** What one request holds, until it is closed. */
    final class Pass implements AutoCloseable {
        private final String caller;
        private final boolean punctual;
        private final Deque<Runnable> held = new ArrayDeque<>();

        private Pass(String caller, boolean punctual) {
            this.caller = caller;
            this.punctual = punctual;
        }

        /** A punctual request has arrived with its last byte: an earlier stamp would let a bid be written afterwards. */
        BufferedRequest receive(LimitedRequest request) throws IOException {
            ReceivedBody body = ReceivedBody.receive(request.getInputStream(), punctual, () -> {
                if (!punctual) {
                    disk.require(0);
                    held.push(bodies.take(caller, Math.max(LEAST_ON_DISK, request.bound())));
                }
            });
            held.push(body::close);
            if (punctual) {
                Arrival arrival = arrivals.stamp();
                held.push(() -> arrivals.settle(arrival));
                request.setAttribute(Arrival.class.getName(), arrival);
            }
            return new BufferedRequest(request, body);
        }

        void awaitMemory(long weight) {
            held.push(memory.await(caller, weight, punctual ? WITHOUT_END : patience));
        }

        /** Writes use at most half of the pool, so reads and background work always find a connection. */
        void awaitWrite(long bodyBytes, long weight, boolean sideBySide) {
            if (!punctual) {
                disk.require(bodyBytes);
                held.push(writes.take(caller, 1));
            }
            awaitMemory(weight);
            held.push(
                    (sideBySide ? writesSideBySide : writesAlone).await(caller, 1, punctual ? WITHOUT_END : patience));
        }

        @Override
        public void close() {
            held.forEach(Runnable::run);
        }
    }
}
