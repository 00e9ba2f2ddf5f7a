package stromvkg.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.Service;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.messaging.KafkaClients;
import stromvkg.chassis.messaging.Publication;
import stromvkg.chassis.operations.Progress;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.security.Role;
import stromvkg.chassis.security.TokenSigner;
import stromvkg.chassis.store.EventTypes;
import stromvkg.chassis.store.Origin;
import stromvkg.chassis.store.Rebuild;
import stromvkg.chassis.store.Writes;
import stromvkg.chassis.time.MarketClock;
import stromvkg.embedded.Loopback;
import stromvkg.embedded.PrivateFiles;
import stromvkg.events.MarketEvent;
import stromvkg.formats.json.Json;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.market.Market;
import stromvkg.rules.rulebook.Rulebook;

/**
 * One service on an empty database and empty topics, with a simulated clock. The test plays all other services.
 *
 * <p>As a static {@code @RegisterExtension} field it starts before a class's tests; after them it checks that a rebuild
 * gives the same projections, and stops.
 */
public final class ServiceUnderTest implements BeforeAllCallback, AfterAllCallback, AutoCloseable {
    private static final TokenSigner SIGNER = TokenSigner.generate();
    private static final String ISSUER = "http://127.0.0.1/test";
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private final Service service;
    private final Map<String, Object> properties = new HashMap<>();
    private final Map<String, Long> sent = new ConcurrentHashMap<>();
    private final Map<Caller, String> tokens = new ConcurrentHashMap<>();
    private final int port = Loopback.freePort();
    private @Nullable ConfigurableApplicationContext context;
    private @Nullable KafkaProducer<String, String> producer;

    private ServiceUnderTest(Class<?> mainClass, Market market) {
        service = new Service(mainClass);
        properties.putAll(Map.of(
                "server.port", port,
                "stromvkg.rulebook", market.rulebook().code(),
                "stromvkg.first-delivery-year", market.firstDeliveryYear().startYear(),
                "stromvkg.simulated", true,
                "stromvkg.secret", PrivateFiles.randomText(),
                "stromvkg.tokens.issuer", ISSUER,
                "stromvkg.tokens.jwks", SIGNER.publicJwks()));
    }

    /** Under the Act, with its own dates. */
    public static ServiceUnderTest of(Class<?> mainClass) {
        return of(mainClass, Market.statutory(Rulebook.DEFAULT));
    }

    public static ServiceUnderTest of(Class<?> mainClass, Market market) {
        return new ServiceUnderTest(mainClass, market);
    }

    /** Sets a property for the next start. */
    public ServiceUnderTest with(String property, Object value) {
        properties.put(property, value);
        return this;
    }

    /** Starts the service; after {@link #close}, on the data that it left. */
    public ServiceUnderTest start() {
        if (!properties.containsKey("spring.datasource.url")) {
            properties.putAll(TestInfrastructure.shared().newDatabase());
            TestInfrastructure.shared().newTopics().forEach(properties::putIfAbsent);
        }
        context = service.start(Map.copyOf(properties));
        return this;
    }

    /** Starts a further instance of the running service, on the same database and topics. The caller closes it. */
    public ServiceUnderTest anotherInstance() {
        ServiceUnderTest other = new ServiceUnderTest(service.mainClass(), bean(Market.class));
        other.properties.putAll(properties);
        return other.with("server.port", other.port).start();
    }

    public URI address() {
        return URI.create("http://" + Loopback.HOST + ":" + port);
    }

    public ApiClient anonymous() {
        return new ApiClient(address());
    }

    public ApiClient as(Caller caller) {
        return anonymous()
                .withToken(tokens.computeIfAbsent(
                        caller, who -> SIGNER.sign(who, ISSUER, "stromvkg", Duration.ofHours(1))));
    }

    public <T> T bean(Class<T> type) {
        return Objects.requireNonNull(context, "the service is not running").getBean(type);
    }

    /** Sets the clock, also backwards for another test's story, and waits for the deadlines that are then due. */
    public void setClock(Instant now) {
        Writes writes = bean(Writes.class);
        writes.alone(Origin.system("test"), () -> {
            bean(MarketClock.class).set(now);
            writes.current().noteDeadline();
            return now;
        });
        catchUp();
    }

    /** Sets the clock to noon. */
    public void setClock(LocalDate day) {
        setClock(MarketTime.at(day, LocalTime.NOON));
    }

    /** Publishes events on another service's topic, and waits until they have taken effect here. */
    public void receive(String source, MarketEvent... events) {
        for (MarketEvent event : events) {
            deliver(source, next(source, event));
        }
        catchUp();
    }

    /** The source's next publication, for a test that delivers it late, twice or without waiting. */
    public Publication next(String source, MarketEvent event) {
        long number = sent.merge(source, 1L, Long::sum);
        return Publication.of(
                number, bean(EventTypes.class).encode(event), bean(Clock.class).instant(), "test");
    }

    public void deliver(String source, Publication publication) {
        send(publication.toRecord(bean(KafkaClients.class).partitionOf(source).topic()));
    }

    /** With a header, such as a link of the sender's chain. */
    public void deliver(String source, Publication publication, String header, String value) {
        ProducerRecord<String, String> record = publication.toRecord(
                bean(KafkaClients.class).partitionOf(source).topic());
        record.headers().add(header, value.getBytes(StandardCharsets.UTF_8));
        send(record);
    }

    private void send(ProducerRecord<String, String> record) {
        if (producer == null) {
            producer = bean(KafkaClients.class).producer();
        }
        try {
            producer.send(record).get();
        } catch (InterruptedException | ExecutionException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Waits until all that was sent has taken effect and no deadline or work item is due; fails if a handler does. */
    public Progress catchUp() {
        ApiClient api = as(Caller.staff("test", Role.AUDITOR));
        long end = System.nanoTime() + PATIENCE.toNanos();
        List<String> failingBefore = List.of();
        while (true) {
            Progress progress = api.post("/internal/progress", sent).as(Progress.class);
            if (progress.caughtUp()) {
                return progress;
            }
            if ((!failingBefore.isEmpty() && !progress.failing().isEmpty()) || System.nanoTime() - end > 0) {
                throw new AssertionError(
                        "The service does not catch up; its log says why. Failing: " + progress.failing());
            }
            failingBefore = progress.failing();
        }
    }

    /** The events of this type that the service has put on Kafka, in order and each once. */
    public <T> List<T> published(Class<T> type) {
        long expected = catchUp().publications();
        NavigableMap<Long, Publication> byNumber = new TreeMap<>();
        KafkaClients kafka = bean(KafkaClients.class);
        long end = System.nanoTime() + PATIENCE.toNanos();
        KafkaConsumer<String, String> consumer = kafka.consumer();
        try {
            consumer.assign(List.of(kafka.partitionOf(service.name())));
            while (byNumber.size() < expected) {
                assertThat(System.nanoTime() - end)
                        .as("time left to publish %d events", expected)
                        .isNegative();
                for (ConsumerRecord<String, String> record : consumer.poll(Duration.ofMillis(200))) {
                    Publication publication = Json.read(record.value(), Publication.class);
                    byNumber.put(publication.number(), publication);
                }
            }
        } finally {
            consumer.close(CloseOptions.timeout(Duration.ZERO));
        }
        EventTypes types = bean(EventTypes.class);
        return byNumber.values().stream()
                .map(one -> types.decode(one.event()))
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    /** Guarantee 4: a rebuild from the events gives every projection's table the rows that it had. */
    public void assertRebuildChangesNothing() {
        Map<String, List<String>> before = views();
        as(Caller.staff("test", Role.ADMINISTRATOR))
                .post("/api/v1/operations/" + service.name() + "/rebuild")
                .ok();
        views().forEach((table, rows) ->
                assertThat(rows).as("%s after a rebuild", table).isEqualTo(before.get(table)));
    }

    @Override
    public void beforeAll(ExtensionContext test) {
        if (context == null) {
            start();
        }
    }

    @Override
    public void afterAll(ExtensionContext test) {
        if (context != null
                && test.getParent().flatMap(ExtensionContext::getTestClass).isEmpty()) {
            try {
                assertRebuildChangesNothing();
            } finally {
                close();
            }
        }
    }

    @Override
    public void close() {
        if (producer != null) {
            producer.close(Duration.ZERO);
            producer = null;
        }
        if (context != null) {
            context.close();
            context = null;
        }
    }

    private Map<String, List<String>> views() {
        Map<String, List<String>> views = new TreeMap<>();
        for (String table : bean(Rebuild.class).viewTables()) {
            views.put(
                    table,
                    bean(JdbcClient.class)
                            .sql("select (to_jsonb(t) - 'ordinal')::text from " + table + " t order by 1")
                            .query((row, number) -> row.getString(1))
                            .list());
        }
        return views;
    }
}
