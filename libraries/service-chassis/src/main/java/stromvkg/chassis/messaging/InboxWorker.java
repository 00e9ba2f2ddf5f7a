package stromvkg.chassis.messaging;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import stromvkg.chassis.Service;
import stromvkg.chassis.Settings;
import stromvkg.chassis.worker.Failures;
import stromvkg.chassis.worker.Worker;
import stromvkg.formats.json.Json;

/**
 * Reads the other services' topics into the {@link Inbox}. A source whose event fails is paused and tried again, while
 * the others go on. A publication that overtook an earlier one is read again once the earlier has come.
 */
@Component
class InboxWorker extends Worker {
    private static final Duration POLL = Duration.ofMillis(500);
    private static final Duration CHECK_EVERY = Duration.ofSeconds(2);
    private static final Duration CHECK_WITHIN = Duration.ofSeconds(5);

    /** The reading of one topic. */
    private static final class Source {
        final String name;
        final TopicPartition partition;
        final AtomicLong lag = new AtomicLong();
        long highestSeen;
        long offsetInHand;
        long resumeAtNanos = System.nanoTime();

        Source(String name, TopicPartition partition) {
            this.name = name;
            this.partition = partition;
        }

        String work() {
            return "inbox from " + name;
        }
    }

    private final List<Source> sources;
    private final KafkaClients kafka;
    private final Inbox inbox;
    private final Outbox outbox;
    private final Failures failures;
    private @Nullable KafkaConsumer<String, String> consumer;
    private long checkAtNanos = System.nanoTime();

    InboxWorker(
            Settings settings,
            Service service,
            KafkaClients kafka,
            Inbox inbox,
            Outbox outbox,
            Failures failures,
            MeterRegistry meters) {
        super("inbox", failures);
        this.kafka = kafka;
        this.inbox = inbox;
        this.outbox = outbox;
        this.failures = failures;
        this.sources = settings.services().stream()
                .filter(name -> !name.equals(service.name()))
                .map(name -> new Source(name, kafka.partitionOf(name)))
                .toList();
        sources.forEach(source -> meters.gauge("stromvkg.inbox.lag", Tags.of("source", source.name), source.lag));
    }

    @Override
    public boolean isAutoStartup() {
        return !sources.isEmpty();
    }

    @Override
    protected void work() throws InterruptedException {
        try {
            KafkaConsumer<String, String> from = connected();
            long now = System.nanoTime();
            from.resume(sources.stream()
                    .filter(source -> now - source.resumeAtNanos >= 0)
                    .map(source -> source.partition)
                    .toList());
            ConsumerRecords<String, String> records = from.poll(POLL);
            for (Source source : sources) {
                if (!records.records(source.partition).isEmpty()) {
                    deliver(from, source, records.records(source.partition));
                }
                from.currentLag(source.partition).ifPresent(source.lag::set);
            }
            if (records.isEmpty() && now - checkAtNanos >= 0) {
                checkBroker(from);
            }
        } catch (RuntimeException | Error e) {
            release();
            throw e;
        }
    }

    @Override
    protected void release() {
        KafkaConsumer<String, String> closing = consumer;
        consumer = null;
        if (closing != null) {
            closing.close(CloseOptions.timeout(Duration.ZERO));
        }
    }

    /** A consumer takes a broker that is gone, or has lost its topics, for a quiet one. So silence is questioned. */
    private void checkBroker(KafkaConsumer<String, String> from) {
        outbox.checkTopic(own -> Objects.requireNonNull(
                from.endOffsets(List.of(own), CHECK_WITHIN).get(own)));
        checkAtNanos = System.nanoTime() + CHECK_EVERY.toNanos();
    }

    private KafkaConsumer<String, String> connected() throws InterruptedException {
        if (consumer == null) {
            outbox.awaitTopics();
            consumer = kafka.consumer();
            consumer.assign(sources.stream().map(source -> source.partition).toList());
            for (Source source : sources) {
                // One record back, so that a refilled topic that ends exactly here shows its gap at once.
                consumer.seek(
                        source.partition, Math.max(0, inbox.cursor(source.name).nextOffset() - 1));
            }
        }
        return consumer;
    }

    private void deliver(
            KafkaConsumer<String, String> from, Source source, List<ConsumerRecord<String, String>> records) {
        try {
            long applied = take(source, records);
            if (applied >= source.highestSeen) {
                failures.succeeded(source.work());
            } else if (from.currentLag(source.partition).orElse(0) == 0) {
                failures.failed(
                        source.work(), new IllegalStateException("Publication " + (applied + 1) + " is missing"));
                pause(from, source, 0);
            }
        } catch (RuntimeException e) {
            if (!isRunning()) {
                throw e;
            }
            failures.failed(source.work(), e);
            pause(from, source, source.offsetInHand);
        }
    }

    /** All in one transaction; if that fails, one by one, so that all before the failing event take effect. */
    private long take(Source source, List<ConsumerRecord<String, String>> records) {
        try {
            return takeTogether(source, records);
        } catch (RuntimeException batchFailed) {
            long applied = 0;
            for (ConsumerRecord<String, String> record : records) {
                applied = takeTogether(source, List.of(record));
            }
            return applied;
        }
    }

    private long takeTogether(Source source, List<ConsumerRecord<String, String>> records) {
        source.offsetInHand = records.get(0).offset();
        List<Inbox.Delivery> deliveries = records.stream()
                .map(record -> new Inbox.Delivery(
                        Json.read(record.value(), Publication.class), Links.from(record.headers()), record.offset()))
                .toList();
        long applied = inbox.take(source.name, deliveries);
        deliveries.forEach(delivery -> source.highestSeen =
                Math.max(source.highestSeen, delivery.publication().number()));
        return applied;
    }

    private static void pause(KafkaConsumer<String, String> from, Source source, long offset) {
        from.seek(source.partition, offset);
        from.pause(List.of(source.partition));
        source.resumeAtNanos = System.nanoTime() + RETRY_PAUSE.toNanos();
    }
}
