package stromvkg.chassis.bulk;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.Future;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import stromvkg.chassis.messaging.KafkaClients;
import stromvkg.chassis.worker.Failures;
import stromvkg.chassis.worker.Worker;

/** Puts the ids of due items on the work topic, and again at growing intervals for as long as they stay due. */
@Component
class WorkDispatcher extends Worker {
    private static final int BATCH = 1000;

    private final JdbcClient jdbc;
    private final KafkaClients kafka;
    private final WorkItems items;
    private final WorkRunner runner;
    private @Nullable KafkaProducer<String, String> producer;

    WorkDispatcher(JdbcClient jdbc, KafkaClients kafka, WorkItems items, WorkRunner runner, Failures failures) {
        super("handing out work", failures);
        this.jdbc = jdbc;
        this.kafka = kafka;
        this.items = items;
        this.runner = runner;
    }

    @Override
    public boolean isAutoStartup() {
        return runner.hasJobs();
    }

    /** For when what was handed out may not arrive. */
    void handOutAgain() {
        jdbc.sql("""
                update work_item set hand_out_at = clock_timestamp() where id = any(array(
                  select id from work_item where not parked and handouts > 0 for update skip locked))""").update();
        items.requests().raise();
    }

    @Override
    protected void work() throws InterruptedException {
        long seen = items.requests().count();
        try {
            if (handOut(connected()) < BATCH) {
                items.requests().awaitBeyond(seen, untilNext());
            }
        } catch (RuntimeException e) {
            release();
            throw e;
        }
    }

    @Override
    protected void release() {
        KafkaProducer<String, String> closing = producer;
        producer = null;
        if (closing != null) {
            closing.close(Duration.ZERO);
        }
    }

    private KafkaProducer<String, String> connected() throws InterruptedException {
        if (producer == null) {
            kafka.ensureWorkTopic();
            handOutAgain();
            producer = kafka.producer("work");
        }
        return producer;
    }

    /** The id is the record's key, so that an item's repeats queue up behind it and are not computed beside it. */
    private int handOut(KafkaProducer<String, String> to) throws InterruptedException {
        List<Future<RecordMetadata>> confirmations =
                jdbc.sql("""
                update work_item set handouts = handouts + 1,
                  hand_out_at = clock_timestamp() + interval '10 s' * (1 << least(handouts, 4))
                where id = any(array(
                  select id from work_item where not parked and hand_out_at <= now()
                  order by hand_out_at limit ? for update skip locked))
                returning id""").param(BATCH).query((row, number) -> row.getString(1)).list().stream()
                        .map(id -> send(to, id))
                        .toList();
        for (Future<RecordMetadata> confirmation : confirmations) {
            KafkaClients.await(confirmation);
        }
        return confirmations.size();
    }

    /** A send that gave up waiting for the topic fails at once, and not only after all others have waited as long. */
    private Future<RecordMetadata> send(KafkaProducer<String, String> to, String id) {
        to.partitionsFor(kafka.workTopic());
        return to.send(new ProducerRecord<>(kafka.workTopic(), id, id));
    }

    /** At most a second, within which the items of an instance that died after its commit are found. */
    private Duration untilNext() {
        return Duration.ofMillis(jdbc.sql("""
                select greatest(10, least(1000, extract(epoch from min(hand_out_at) - now()) * 1000))::bigint
                from work_item where not parked""").query(Long.class).single());
    }
}
