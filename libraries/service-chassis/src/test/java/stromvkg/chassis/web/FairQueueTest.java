package stromvkg.chassis.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class FairQueueTest {
    static final Duration LONG = Duration.ofMinutes(5);

    final FairQueue queue = new FairQueue(10);
    final List<String> served = new CopyOnWriteArrayList<>();
    final List<Thread> requests = new ArrayList<>();

    void enqueue(String caller, long weight) {
        int before = queue.waiting();
        Thread request = new Thread(() -> {
            Runnable release = queue.await(caller, weight, LONG);
            served.add(caller);
            release.run();
        });
        requests.add(request);
        request.start();
        while (queue.waiting() == before) {
            Thread.onSpinWait();
        }
    }

    List<String> servedAfter(Runnable release) throws InterruptedException {
        release.run();
        for (Thread request : requests) {
            request.join();
        }
        return served;
    }

    @Test
    void callersTakeTurns() throws InterruptedException {
        Runnable running = queue.await("a", 10, LONG);
        List.of("a", "a", "a", "b", "b", "c").forEach(caller -> enqueue(caller, 10));

        assertThat(servedAfter(running)).containsExactly("a", "b", "c", "a", "b", "a");
    }

    @Test
    void oneThatIsHeavierThanAllThereIsRunsAloneAndIsNotOvertaken() throws InterruptedException {
        Runnable running = queue.await("small", 1, LONG);
        enqueue("huge", 1_000);
        enqueue("small", 1);

        assertThat(servedAfter(running)).containsExactly("huge", "small");
    }

    @Test
    void oneThatGivesUpLeavesNothingBehind() {
        Runnable running = queue.await("a", 6, LONG);

        assertThatThrownBy(() -> queue.await("b", 6, Duration.ZERO)).hasMessage("busy");
        queue.await("c", 4, Duration.ZERO).run();
        running.run();
        queue.await("b", 10, Duration.ZERO).run();
        assertThat(queue.waiting()).isZero();
    }
}
