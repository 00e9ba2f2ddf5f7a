package stromvkg.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.client.Reply;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.security.Role;
import stromvkg.chassis.store.Origin;
import stromvkg.chassis.store.Writes;
import stromvkg.rules.common.Sha256;
import stromvkg.rules.market.BidderId;
import stromvkg.testkit.ServiceUnderTest;

class AdmissionIT {
    /** Stands for the database's disk: while the folder is missing, it has no room. */
    static final Path DISK = Path.of("target", "disk-" + UUID.randomUUID());

    @RegisterExtension
    static final ServiceUnderTest service = ServiceUnderTest.of(SampleApplication.class)
            .with("stromvkg.requests-per-second", 5)
            .with("stromvkg.admission.memory", "64MB")
            .with("stromvkg.admission.bodies-on-disk", "64MB")
            .with("stromvkg.admission.queued-writes", 60)
            .with("stromvkg.admission.data-directory", DISK.toString())
            .with("stromvkg.admission.disk-reserve", "1MB");

    static final String PARCELS = "/api/v1/parcels";
    static final String EXPRESS = "/api/v1/express-parcels";

    final ExecutorService clients = Executors.newCachedThreadPool();

    @BeforeEach
    void makeRoom() throws IOException {
        Files.createDirectories(DISK);
    }

    @AfterEach
    void stopClients() {
        clients.shutdownNow();
    }

    /** A new person each time, to stay under the limit of requests a second. */
    static ApiClient someoneOf(String organisation) {
        return service.as(new Caller(UUID.randomUUID().toString(), Role.BIDDER, new BidderId(organisation), null));
    }

    static Reply openAccount(String organisation) {
        return someoneOf(organisation)
                .post("/api/v1/accounts", Map.of("id", UUID.randomUUID().toString(), "expiresOn", "2099-01-01"));
    }

    static byte[] parcel(int megabytes) {
        byte[] content = new byte[megabytes << 20];
        new Random(megabytes).nextBytes(content);
        return content;
    }

    static void awaitWaiting(int requests) {
        Gauge waiting = service.bean(MeterRegistry.class)
                .get("stromvkg.admission.waiting")
                .gauge();
        await().atMost(Duration.ofMinutes(1)).until(() -> waiting.value() == requests);
    }

    static void duringALongWrite(Runnable story) {
        service.bean(Writes.class).alone(Origin.system("a long write"), () -> {
            story.run();
            return true;
        });
    }

    static void assertRefused(Reply reply, int status, String code) {
        assertThat(reply.codes()).containsExactly(code);
        assertThat(reply.status()).isEqualTo(status);
        assertThat(reply.header("Retry-After").map(Integer::parseInt)).get().matches(seconds -> seconds >= 10);
    }

    @Test
    void queuedWritesLeaveConnectionsForReadsAndOnlyAPunctualOneJoinsAFullQueue() throws Exception {
        List<Future<Reply>> queued = new ArrayList<>();

        duringALongWrite(() -> {
            IntStream.range(0, 30).forEach(each -> queued.add(clients.submit(() -> openAccount("first"))));
            awaitWaiting(28);
            assertRefused(openAccount("first"), 429, "too-much-at-once");
            IntStream.range(0, 30).forEach(each -> queued.add(clients.submit(() -> openAccount("second"))));
            awaitWaiting(58);
            assertRefused(openAccount("third"), 503, "busy");
            IntStream.range(0, 20)
                    .forEach(each ->
                            queued.add(clients.submit(() -> someoneOf("first").post(EXPRESS, new byte[1]))));
            awaitWaiting(58 + 12);

            assertThat(someoneOf("third").get("/api/v1/accounts/none").status()).isEqualTo(404);
        });

        for (Future<Reply> reply : queued) {
            assertThat(reply.get().codes()).isEmpty();
        }
        openAccount("first").ok();
    }

    @Test
    void largeBodiesWaitOnDiskForMemoryAndTheExcessIsRefused() throws Exception {
        byte[] large = parcel(7);
        List<Future<Reply>> queued = new ArrayList<>();

        duringALongWrite(() -> {
            Stream.of("first", "first", "second")
                    .forEach(sender ->
                            queued.add(clients.submit(() -> someoneOf(sender).post(PARCELS, large))));
            awaitWaiting(2);
            assertRefused(someoneOf("first").post(PARCELS, large), 429, "too-much-at-once");
            queued.add(clients.submit(() -> someoneOf("first").post(EXPRESS, large)));
            awaitWaiting(3);

            assertThat(service.anonymous()
                            .post("/api/v1/public/sizes/tennet", parcel(1))
                            .json()
                            .get("tennet")
                            .asInt())
                    .as("a modest body beside them")
                    .isEqualTo(1 << 20);
        });

        for (Future<Reply> reply : queued) {
            assertThat(reply.get().as(ParcelController.Receipt.class).hash()).isEqualTo(Sha256.of(large));
        }
        assertThat(someoneOf("first").post(PARCELS, parcel(9)).codes()).containsExactly("body-too-large");
    }

    @Test
    void aFullDiskRefusesWritesButNoReadAndNoPunctualOneUntilThereIsRoom() throws IOException {
        Files.delete(DISK);

        assertRefused(openAccount("first"), 503, "disk-full");
        assertRefused(someoneOf("first").post(PARCELS, parcel(2)), 503, "disk-full");
        someoneOf("first").post(EXPRESS, parcel(1)).ok();
        assertThat(someoneOf("first").get("/api/v1/accounts/none").status()).isEqualTo(404);
        assertThat(service.anonymous().get("/actuator/health").text()).contains("\"disk\":{\"status\":\"DOWN\"");

        Files.createDirectories(DISK);
        openAccount("first").ok();
    }

    @Test
    void aFloodIsRefusedAndOtherCallersAreServed() {
        ApiClient flooding = service.as(Caller.bidder(new BidderId("flooding")));

        Reply refused = Stream.generate(() -> flooding.get("/api/v1/accounts/none"))
                .limit(1000)
                .filter(reply -> reply.status() != 404)
                .findFirst()
                .orElseThrow();

        assertThat(refused.status()).isEqualTo(429);
        assertThat(refused.text()).contains("5 requests a second");
        assertThat(refused.header("Retry-After")).contains("1");

        assertThat(service.as(Caller.bidder(new BidderId("other")))
                        .get("/api/v1/accounts/none")
                        .status())
                .isEqualTo(404);
    }
}
