package stromvkg.embedded;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(300)
class SupervisedTest {
    static final String PASSWORD = PrivateFiles.randomText();

    /** A file in the place of a partition's folder fails the broker's directory, as a full disk does. */
    @Test
    void aBrokerThatCannotWriteEndsNoProcessAndComesBackWithItsTopicsWhenThereIsRoom(@TempDir Path folder)
            throws Exception {
        Path data = folder.resolve("kafka");
        int port = Loopback.freePort();
        BlockingQueue<EmbeddedBroker> started = new LinkedBlockingQueue<>();
        AtomicLong free = new AtomicLong(0);
        CountDownLatch waitsForRoom = new CountDownLatch(2);

        try (Supervised supervised = new Supervised(
                "Kafka",
                () -> {
                    EmbeddedBroker broker = EmbeddedBroker.start(data, port, PASSWORD);
                    started.add(broker);
                    return broker;
                },
                () -> {
                    waitsForRoom.countDown();
                    return free.get();
                })) {
            EmbeddedBroker first = started.take();
            Path obstacle = Files.createFile(data.resolve("blocked-0"));
            try (Admin admin = adminOf(first)) {
                admin.createTopics(List.of(new NewTopic("blocked", 1, (short) 1)))
                        .all()
                        .get();
            }
            waitsForRoom.await();
            assertThat(first.hasFailed()).isTrue();
            assertThat(started).isEmpty();

            Files.delete(obstacle);
            free.set(Long.MAX_VALUE);

            try (Admin admin = adminOf(started.take())) {
                assertThat(admin.listTopics().names().get()).contains("blocked");
            }
        }
    }

    static Admin adminOf(EmbeddedBroker broker) {
        Map<String, Object> properties = new HashMap<>(EmbeddedBroker.clientProperties(PASSWORD));
        properties.put("bootstrap.servers", broker.bootstrapServers());
        return Admin.create(properties);
    }
}
