package stromvkg.chassis.worker;

import static org.assertj.core.api.Assertions.assertThat;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.time.Instant;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import stromvkg.chassis.MarketService;
import stromvkg.chassis.Service;

class WorkerTest {
    @MarketService(name = "test", port = 0)
    static class Application {}

    final Failures failures = new Failures(new SimpleMeterRegistry(), new Service(Application.class));

    @Test
    void aFailureKeepsItsBeginningAndNamesItsRootCauseToTheOperatorAlone() {
        failures.failed("work", new IllegalStateException("first"));
        Instant since = failures.details().get(0).since();
        failures.failed("work", new IllegalStateException("second", new ArithmeticException("root")));

        assertThat(failures.details())
                .containsExactly(new Failures.Failure(
                        "work",
                        since,
                        2,
                        "java.lang.IllegalStateException: second: java.lang.ArithmeticException: root"));
        assertThat(failures.health().toString()).contains("DOWN", "work").doesNotContain("root");
    }

    @Test
    void aWorkerOutlivesAnErrorAndReleasesWhatItHeldWhenStopped() throws InterruptedException {
        AtomicInteger calls = new AtomicInteger();
        CountDownLatch recovered = new CountDownLatch(1);
        CountDownLatch released = new CountDownLatch(1);
        Worker worker = new Worker("work", failures) {
            @Override
            protected void work() throws InterruptedException {
                if (calls.incrementAndGet() == 1) {
                    throw new StackOverflowError();
                } else if (calls.get() == 3) {
                    recovered.countDown();
                    new CountDownLatch(1).await();
                }
            }

            @Override
            protected void release() {
                released.countDown();
            }
        };

        worker.start();
        assertThat(recovered.await(1, TimeUnit.MINUTES)).isTrue();
        assertThat(failures.failing()).isEmpty();
        worker.stop();
        assertThat(released.await(1, TimeUnit.MINUTES)).isTrue();
    }
}
