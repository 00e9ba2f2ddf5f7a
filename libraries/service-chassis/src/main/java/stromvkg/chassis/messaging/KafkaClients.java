package stromvkg.chassis.messaging;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.CooperativeStickyAssignor;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.springframework.stereotype.Component;
import stromvkg.chassis.Service;
import stromvkg.chassis.Settings;

/** Makes the service's Kafka clients and the topics. */
@Component
public class KafkaClients {
    /** An obligation of a large pool is one event. */
    private static final String MAX_MESSAGE_BYTES = Integer.toString(32 << 20);

    private static final int TIMEOUT_MS = 10_000;

    /** The most instances of a service that can share its bulk work, unless the topic is given more. */
    private static final int WORK_PARTITIONS = 12;

    private final Settings settings;
    private final String service;

    KafkaClients(Settings settings, Service service) {
        this.settings = settings;
        this.service = service.name();
    }

    public TopicPartition partitionOf(String publisher) {
        return new TopicPartition(settings.kafka().topic(publisher), 0);
    }

    public String workTopic() {
        return settings.kafka().topic(service) + "-work";
    }

    public KafkaProducer<String, String> producer() {
        return producer("outbox");
    }

    public KafkaProducer<String, String> producer(String role) {
        Map<String, Object> properties = properties(role);
        properties.putAll(Map.of(
                "acks", "all",
                "linger.ms", 0,
                "batch.size", 256 << 10,
                "max.request.size", MAX_MESSAGE_BYTES,
                "max.block.ms", TIMEOUT_MS,
                "request.timeout.ms", TIMEOUT_MS,
                "delivery.timeout.ms", TIMEOUT_MS));
        return new KafkaProducer<>(properties, new StringSerializer(), new StringSerializer());
    }

    /** A consumer without a group: its place is kept in the service's database. */
    public KafkaConsumer<String, String> consumer() {
        Map<String, Object> properties = properties("inbox");
        properties.putAll(
                Map.of("auto.offset.reset", "earliest", "allow.auto.create.topics", false, "max.poll.records", 200));
        return new KafkaConsumer<>(properties, new StringDeserializer(), new StringDeserializer());
    }

    /** A member of the group that is named after the work topic. One that dies is replaced after its session. */
    public KafkaConsumer<String, String> workConsumer(int recordsAtOnce) {
        Map<String, Object> properties = properties("work");
        Map.of(
                        "group.id",
                        workTopic(),
                        "enable.auto.commit",
                        false,
                        "auto.offset.reset",
                        "earliest",
                        "allow.auto.create.topics",
                        false,
                        "max.poll.records",
                        recordsAtOnce,
                        "partition.assignment.strategy",
                        CooperativeStickyAssignor.class.getName(),
                        "session.timeout.ms",
                        6_000,
                        "heartbeat.interval.ms",
                        500,
                        "max.poll.interval.ms",
                        30_000)
                .forEach(properties::putIfAbsent);
        return new KafkaConsumer<>(properties, new StringDeserializer(), new StringDeserializer());
    }

    public void ensureWorkTopic() throws InterruptedException {
        Admin admin = Admin.create(properties("admin"));
        try {
            if (!await(admin.listTopics().names()).contains(workTopic())) {
                NewTopic topic = new NewTopic(workTopic(), Optional.of(WORK_PARTITIONS), Optional.empty())
                        .configs(Map.of(
                                "retention.ms", Long.toString(Duration.ofDays(1).toMillis())));
                awaitCreation(admin.createTopics(List.of(topic)).all());
            }
        } finally {
            admin.close(Duration.ZERO);
        }
    }

    /** Creates the topics that are missing, and returns the number of records ever written to the service's own. */
    long ensureTopics() throws InterruptedException {
        Admin admin = Admin.create(properties("admin"));
        try {
            Set<String> existing = await(admin.listTopics().names());
            List<NewTopic> missing = Stream.concat(settings.services().stream(), Stream.of(service))
                    .distinct()
                    .map(settings.kafka()::topic)
                    .filter(topic -> !existing.contains(topic))
                    .map(topic -> new NewTopic(topic, Optional.of(1), Optional.empty())
                            .configs(Map.of("retention.ms", "-1", "max.message.bytes", MAX_MESSAGE_BYTES)))
                    .toList();
            for (KafkaFuture<Void> created :
                    admin.createTopics(missing).values().values()) {
                awaitCreation(created);
            }
            TopicPartition own = partitionOf(service);
            return existing.contains(own.topic())
                    ? await(admin.listOffsets(Map.of(own, OffsetSpec.latest())).partitionResult(own))
                            .offset()
                    : 0;
        } finally {
            admin.close(Duration.ZERO);
        }
    }

    public static <T> T await(Future<T> reply) throws InterruptedException {
        try {
            return reply.get(TIMEOUT_MS, TimeUnit.MILLISECONDS);
        } catch (ExecutionException | TimeoutException e) {
            throw new IllegalStateException(
                    "Kafka did not confirm", e instanceof ExecutionException ? e.getCause() : e);
        }
    }

    private static void awaitCreation(Future<Void> created) throws InterruptedException {
        try {
            await(created);
        } catch (IllegalStateException e) {
            if (!(e.getCause() instanceof TopicExistsException)) {
                throw e;
            }
        }
    }

    private Map<String, Object> properties(String role) {
        Map<String, Object> properties = new HashMap<>(Map.of(
                "bootstrap.servers",
                settings.kafka().bootstrapServers(),
                "client.id",
                service + "-" + role,
                "enable.metrics.push",
                false,
                "metric.reporters",
                ""));
        properties.putAll(settings.kafka().properties());
        return properties;
    }
}
