package stromvkg.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static stromvkg.sample.GuaranteesIT.service;

import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import stromvkg.chassis.bulk.WorkItem;
import stromvkg.chassis.bulk.WorkItems;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.security.Role;
import stromvkg.chassis.store.Commands;
import stromvkg.chassis.store.Origin;
import stromvkg.chassis.store.Writes;
import stromvkg.rules.common.Money;
import stromvkg.rules.market.BidId;
import stromvkg.testkit.ServiceUnderTest;

/** Runs within {@link GuaranteesIT}, on its service. */
abstract class BulkWorkStory {
    static final Duration PATIENCE = Duration.ofSeconds(60);

    final ApiClient administrator = service.as(Caller.staff("administrator", Role.ADMINISTRATOR));

    static void write(Runnable work) {
        service.bean(Writes.class).alone(Origin.system("test"), () -> {
            work.run();
            return true;
        });
    }

    static List<String> open(String month, int count) {
        List<String> ids =
                IntStream.range(0, count).mapToObj(i -> month + "-" + i).toList();
        write(() -> ids.forEach(id -> service.bean(Commands.class)
                .send(new Account.Open(new BidId(id), GuaranteesIT.OWNER, GuaranteesIT.NEVER))));
        return ids;
    }

    static void request(String month, List<String> ids) {
        ids.forEach(id -> service.bean(WorkItems.class).request(Statements.KIND, month, id));
    }

    static List<Statements.Stated> stated(String month) {
        return service.published(Statements.Stated.class).stream()
                .filter(event -> event.month().equals(month))
                .toList();
    }

    static void assertStatedOnce(String month, List<String> ids) {
        assertThat(stated(month)).extracting(event -> event.id().value()).containsExactlyInAnyOrderElementsOf(ids);
    }

    static double partitions(ServiceUnderTest instance) {
        return instance.bean(MeterRegistry.class)
                .get("stromvkg.work.partitions")
                .gauge()
                .value();
    }

    static void hold(CountDownLatch until) {
        try {
            until.await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    @AfterEach
    void stopInterfering() {
        service.bean(Statements.class).whileComputing = key -> {};
    }

    @Test
    void aResultFromInputsThatChangedMeanwhileIsDroppedAndWritesDoNotWaitForIt() throws Exception {
        List<String> ids = open("jan", 1);
        CountDownLatch computing = new CountDownLatch(1);
        CountDownLatch changed = new CountDownLatch(1);
        service.bean(Statements.class).whileComputing = key -> {
            computing.countDown();
            hold(changed);
        };
        write(() -> request("jan", ids));
        assertThat(computing.await(PATIENCE.toSeconds(), TimeUnit.SECONDS)).isTrue();

        write(() -> {
            service.bean(Commands.class).send(new Account.PayIn(new BidId("jan-0"), Money.of("7")));
            request("jan", ids);
        });
        changed.countDown();

        assertThat(stated("jan")).extracting(Statements.Stated::balance).containsExactly(Money.of("7"));
    }

    @Test
    void aPoisonedItemIsParkedWhileTheOthersGoOnAndCanBeRetried() {
        List<String> ids = open("feb", 30);
        service.bean(Statements.class).whileComputing = key -> {
            if (key.equals("feb-7")) {
                throw new StackOverflowError("poisoned");
            }
        };
        write(() -> request("feb", ids));

        assertStatedOnce("feb", ids.stream().filter(id -> !id.equals("feb-7")).toList());
        List<WorkItem> left = administrator.getAll("/api/v1/operations/sample/work", WorkItem.class);
        assertThat(left).singleElement().satisfies(item -> {
            assertThat(item.key()).isEqualTo("feb-7");
            assertThat(item.parked()).isTrue();
            assertThat(item.cause()).contains("poisoned");
        });
        assertThat(service.catchUp().details().parked()).isEqualTo(1);
        assertThat(service.anonymous().get("/actuator/prometheus").text())
                .contains("stromvkg_work_parked{service=\"sample\"} 1");

        stopInterfering();
        String retry = "/api/v1/operations/sample/work/" + left.get(0).id() + "/retry";
        administrator.post(retry).ok();
        assertStatedOnce("feb", ids);
        assertThat(administrator.post(retry).status()).isEqualTo(404);
    }

    @Test
    void twoInstancesShareTheItemsAndOneFinishesWhatTheOtherLeft() {
        List<String> ids = open("mar", 120);
        WorkItems items = service.bean(WorkItems.class);
        Set<String> startedByOther = ConcurrentHashMap.newKeySet();
        try (ServiceUnderTest other = service.anotherInstance()) {
            await().atMost(PATIENCE).until(() -> partitions(service) == 6 && partitions(other) == 6);
            write(() -> request("mar", ids));
            assertStatedOnce("mar", ids);
            await().untilAsserted(() -> assertThat(other.bean(MeterRegistry.class)
                            .counter("stromvkg.work.done", "kind", Statements.KIND)
                            .count())
                    .isBetween(36.0, 84.0));

            other.bean(Statements.class).whileComputing = key -> {
                startedByOther.add(key);
                hold(new CountDownLatch(1));
            };
            write(() -> request("apr", ids));
            await().atMost(PATIENCE)
                    .until(() ->
                            !startedByOther.isEmpty() && items.backlog("apr").due() <= 84);
            assertThat(partitions(other)).isEqualTo(6);
            assertThat(items.isOpen(Statements.KIND, "apr")).isTrue();
        }

        assertStatedOnce("apr", ids);
        assertThat(items.backlog()).isEqualTo(new WorkItems.Backlog(0, 0));
    }
}
