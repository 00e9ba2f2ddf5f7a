package stromvkg.chassis.messaging;

import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.function.ToLongFunction;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import stromvkg.chassis.Service;
import stromvkg.chassis.store.EventChain;
import stromvkg.chassis.store.StoredEvent;
import stromvkg.chassis.store.Writes;
import stromvkg.chassis.worker.Failures;
import stromvkg.chassis.worker.Worker;

/**
 * The event store is the outbox. The cursor moves only after Kafka has confirmed, so a crash repeats and never loses.
 * Where the topic has fewer records than were published, as with a new broker, everything is published again.
 */
@Component
public class Outbox extends Worker {
    private static final int BATCH = 200;

    /** Each batch costs a transaction in every other service, so in a rush the events are given time to gather. */
    private static final Duration GATHER = Duration.ofMillis(60);

    private static final int BATCHES_OF_A_RUSH = 4;

    private record Linked(Publication publication, Links links) {
        ProducerRecord<String, String> toRecord(String topic) {
            ProducerRecord<String, String> record = publication.toRecord(topic);
            links.addTo(record.headers());
            return record;
        }
    }

    private final JdbcClient jdbc;
    private final EventChain chain;
    private final Writes writes;
    private final KafkaClients kafka;
    private final TopicPartition partition;
    private final CountDownLatch topicsExist = new CountDownLatch(1);
    private @Nullable KafkaProducer<String, String> producer;
    private int batchesInARow;
    private volatile boolean topicInDoubt;

    Outbox(
            JdbcClient jdbc,
            EventChain chain,
            Writes writes,
            KafkaClients kafka,
            Service service,
            Failures failures,
            MeterRegistry meters) {
        super("outbox", failures);
        this.jdbc = jdbc;
        this.chain = chain;
        this.writes = writes;
        this.kafka = kafka;
        this.partition = kafka.partitionOf(service.name());
        meters.gauge("stromvkg.outbox.backlog", this, Outbox::backlog);
    }

    void awaitTopics() throws InterruptedException {
        topicsExist.await();
    }

    /** Compares the records in the service's topic with what was published. If some are gone, the outbox starts over. */
    void checkTopic(ToLongFunction<TopicPartition> recordsIn) {
        long published = published();
        boolean whole = false;
        try {
            whole = recordsIn.applyAsLong(partition) >= published;
        } finally {
            if (!whole) {
                topicInDoubt = true;
            }
        }
    }

    @Override
    protected void work() throws InterruptedException {
        if (topicInDoubt) {
            topicInDoubt = false;
            release();
        }
        long seen = writes.appends().count();
        chain.extend();
        try {
            if (publishBatch(connected()) < BATCH) {
                awaitMore(seen);
            }
        } catch (RuntimeException e) {
            release();
            throw e;
        }
    }

    @Override
    protected void release() {
        if (producer != null) {
            producer.close(Duration.ZERO);
            producer = null;
        }
    }

    private void awaitMore(long seen) throws InterruptedException {
        if (++batchesInARow >= BATCHES_OF_A_RUSH) {
            Thread.sleep(GATHER.toMillis());
        } else {
            writes.appends().awaitBeyond(seen, GATHER);
        }
        if (writes.appends().count() == seen) {
            batchesInARow = 0;
            writes.appends().awaitBeyond(seen, Duration.ofSeconds(1));
        }
    }

    private KafkaProducer<String, String> connected() throws InterruptedException {
        if (producer == null) {
            // Read first: another instance may publish meanwhile.
            long published = published();
            if (kafka.ensureTopics() < published) {
                jdbc.sql("update outbox_cursor set publication = 0").update();
            }
            topicsExist.countDown();
            producer = kafka.producer();
        }
        return producer;
    }

    private int publishBatch(KafkaProducer<String, String> to) throws InterruptedException {
        List<Linked> batch = jdbc.sql("""
                select c.publication, c.hash, (select hash from event_chain where publication = c.publication - 1), e.*
                from (
                  select * from event_chain where publication > (select publication from outbox_cursor)
                  order by publication limit ?) c,
                        lateral (select * from event where id = c.event_id limit 1) e order by c.publication""")
                .param(BATCH)
                .query((row, number) -> {
                    StoredEvent stored = StoredEvent.from(row);
                    return new Linked(
                            Publication.of(
                                    row.getLong(1),
                                    stored.event(),
                                    stored.at(),
                                    stored.origin().correlation()),
                            new Links(row.getString(2), row.getString(3)));
                })
                .list();
        if (batch.isEmpty()) {
            return 0;
        }
        List<Future<RecordMetadata>> confirmations = batch.stream()
                .map(one -> to.send(one.toRecord(partition.topic())))
                .toList();
        for (Future<RecordMetadata> confirmation : confirmations) {
            KafkaClients.await(confirmation);
        }
        // Losing this update only causes repeats, so it need not wait for the disk.
        jdbc.sql("""
                update outbox_cursor set publication = greatest(publication, ?)
                where set_config('synchronous_commit', 'off', true) is not null""").param(batch.get(batch.size() - 1).publication().number()).update();
        return batch.size();
    }

    private long published() {
        return jdbc.sql("select publication from outbox_cursor")
                .query(Long.class)
                .single();
    }

    private long backlog() {
        return jdbc.sql("""
                select (select coalesce(max(publication), 0) from event_chain) - publication from outbox_cursor""").query(Long.class).single();
    }
}
