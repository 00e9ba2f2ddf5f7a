package stromvkg.chassis.bulk;

import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerRebalanceListener;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import stromvkg.chassis.messaging.KafkaClients;
import stromvkg.chassis.worker.Failures;
import stromvkg.chassis.worker.Worker;

/**
 * This instance's member of the group that shares the work topic. Items run on a second thread while this one goes on
 * polling, so a long item neither loses its partition nor holds up a rebalance.
 *
 * <p>No offset is committed. A member starts at the end of each partition that it is given, and has all that is still
 * due handed out again.
 */
@Component
class WorkConsumer extends Worker {
    private static final Duration POLL = Duration.ofMillis(200);
    private static final Duration CHECK_EVERY = Duration.ofSeconds(5);

    private final KafkaClients kafka;
    private final WorkRunner runner;
    private final WorkDispatcher dispatcher;
    private final AtomicInteger partitions = new AtomicInteger();
    private final Set<Long> waiting = new LinkedHashSet<>();
    private @Nullable KafkaConsumer<String, String> consumer;
    private @Nullable ExecutorService computing;
    private long checkAtNanos;

    WorkConsumer(
            KafkaClients kafka, WorkRunner runner, WorkDispatcher dispatcher, Failures failures, MeterRegistry meters) {
        super("bulk work", failures);
        this.kafka = kafka;
        this.runner = runner;
        this.dispatcher = dispatcher;
        meters.gauge("stromvkg.work.partitions", partitions);
    }

    @Override
    public boolean isAutoStartup() {
        return runner.hasJobs();
    }

    @Override
    protected void work() throws InterruptedException {
        try {
            KafkaConsumer<String, String> from = connected();
            from.resume(from.paused());
            poll(from, waiting.isEmpty() ? POLL : Duration.ZERO);
            if (!waiting.isEmpty()) {
                runWaiting(from);
            } else if (System.nanoTime() - checkAtNanos >= 0) {
                // A consumer takes a broker that is gone, or has lost the topic, for a quiet one.
                from.endOffsets(List.of(new TopicPartition(kafka.workTopic(), 0)), CHECK_EVERY);
                checkAtNanos = System.nanoTime() + CHECK_EVERY.toNanos();
            }
        } catch (RuntimeException e) {
            release();
            throw e;
        }
    }

    @Override
    protected void release() {
        KafkaConsumer<String, String> closing = consumer;
        consumer = null;
        waiting.clear();
        partitions.set(0);
        if (computing != null) {
            computing.shutdownNow();
        }
        if (closing != null) {
            // Leaving the group takes a moment, which spares the others the wait for this member's session to end.
            Thread.interrupted();
            closing.close(CloseOptions.timeout(Duration.ofMillis(500)));
        }
    }

    private void poll(KafkaConsumer<String, String> from, Duration limit) {
        from.poll(limit).forEach(record -> waiting.add(Long.valueOf(record.value())));
    }

    private void runWaiting(KafkaConsumer<String, String> from) throws InterruptedException {
        List<Long> ids = List.copyOf(waiting);
        waiting.clear();
        Future<?> running = Objects.requireNonNull(computing).submit(() -> runner.run(ids));
        while (!hasEnded(running)) {
            from.pause(from.assignment());
            poll(from, Duration.ZERO);
        }
    }

    private static boolean hasEnded(Future<?> running) throws InterruptedException {
        try {
            running.get(POLL.toMillis(), TimeUnit.MILLISECONDS);
            return true;
        } catch (TimeoutException stillRunning) {
            return false;
        } catch (ExecutionException e) {
            throw new IllegalStateException("Work items could not be done", e);
        }
    }

    private KafkaConsumer<String, String> connected() throws InterruptedException {
        if (consumer == null) {
            kafka.ensureWorkTopic();
            checkAtNanos = System.nanoTime() + CHECK_EVERY.toNanos();
            computing = Executors.newSingleThreadExecutor(task -> {
                Thread thread = new Thread(task, kafka.workTopic());
                thread.setDaemon(true);
                return thread;
            });
            consumer = kafka.workConsumer(WorkRunner.ITEMS_AT_ONCE);
            consumer.subscribe(List.of(kafka.workTopic()), new Takeover(consumer));
        }
        return consumer;
    }

    private final class Takeover implements ConsumerRebalanceListener {
        private final KafkaConsumer<String, String> member;

        Takeover(KafkaConsumer<String, String> member) {
            this.member = member;
        }

        @Override
        public void onPartitionsAssigned(Collection<TopicPartition> added) {
            if (!added.isEmpty()) {
                member.seekToEnd(added);
                // The seek is lazy, and must have happened before anything is handed out again.
                added.forEach(partition -> member.position(partition, CHECK_EVERY));
                dispatcher.handOutAgain();
            }
            partitions.set(member.assignment().size());
        }

        @Override
        public void onPartitionsRevoked(Collection<TopicPartition> revoked) {
            partitions.set(member.assignment().size() - revoked.size());
        }
    }
}
