package stromvkg.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static stromvkg.chassis.client.ApiClient.path;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.RecordsToDelete;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.Settings;
import stromvkg.chassis.bulk.WorkItems;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.client.Reply;
import stromvkg.chassis.messaging.KafkaClients;
import stromvkg.chassis.messaging.Publication;
import stromvkg.chassis.notice.Notices;
import stromvkg.chassis.operations.HistoryEntry;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.security.Role;
import stromvkg.chassis.security.TokenSigner;
import stromvkg.chassis.store.Commands;
import stromvkg.chassis.store.EncodedEvent;
import stromvkg.chassis.store.Origin;
import stromvkg.chassis.store.Writes;
import stromvkg.chassis.time.DeadlineWorker;
import stromvkg.chassis.time.MarketClock;
import stromvkg.chassis.view.ViewMemo;
import stromvkg.chassis.view.ViewTable;
import stromvkg.events.notice.DutyEnded;
import stromvkg.events.obligation.AwardEnded;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.Sha256;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.testkit.ServiceUnderTest;
import tools.jackson.databind.JsonNode;

class GuaranteesIT {
    @RegisterExtension
    static final ServiceUnderTest service = ServiceUnderTest.of(SampleApplication.class);

    static final BidderId OWNER = new BidderId("owner");
    static final LocalDate NEVER = LocalDate.of(2099, 1, 1);

    final ApiClient bidder = service.as(Caller.bidder(OWNER));
    final ApiClient auditor = service.as(Caller.staff("auditor", Role.AUDITOR));
    final ApiClient administrator = service.as(Caller.staff("administrator", Role.ADMINISTRATOR));

    static Map<String, Object> account(String id, LocalDate expiresOn, int... deposits) {
        return Map.of("id", id, "expiresOn", expiresOn, "deposits", deposits);
    }

    Accounts.View view(String id) {
        return bidder.get("/api/v1/accounts/{}", id).as(Accounts.View.class);
    }

    String failures() {
        return administrator.get("/api/v1/operations/sample/failures").text();
    }

    static Admin admin() {
        Settings.Kafka kafka = service.bean(Settings.class).kafka();
        Map<String, Object> properties = new HashMap<>(kafka.properties());
        properties.put("bootstrap.servers", kafka.bootstrapServers());
        return Admin.create(properties);
    }

    static AwardEnded ended(String id) {
        return new AwardEnded(new BidId(id), OWNER, "test", "§ 53", NEVER, false);
    }

    @Test
    void aWriteIsDurable() {
        JdbcClient jdbc = service.bean(JdbcClient.class);

        assertThat(jdbc.sql("select current_setting('synchronous_commit') || current_setting('fsync')")
                        .query(String.class)
                        .single())
                .isEqualTo("onon");
    }

    @Test
    void aPreviewChangesNothingAndItsFileIsKeptForItsSenderAlone() {
        bidder.post("/api/v1/accounts", account("previewed", NEVER, 1)).ok();
        String slips = "/api/v1/accounts/previewed/slips";
        byte[] slip = "7".getBytes(StandardCharsets.UTF_8);
        String confirm = slips + "?previewed=" + Sha256.of(slip);

        assertThat(bidder.post(confirm).codes()).containsExactly("preview-expired");
        assertThat(bidder.post(slips + "?preview=true", slip)
                        .as(Accounts.View.class)
                        .balance())
                .isEqualTo(Money.of("8"));
        assertThat(bidder.post(slips + "?preview=yes", slip).codes()).containsExactly("no-preview");
        assertThat(bidder.post("/api/v1/accounts/previewed/deposits?preview=true", Map.of("amount", 5))
                        .codes())
                .containsExactly("no-preview");
        assertThat(service.as(Caller.bidder(new BidderId("another")))
                        .post(confirm)
                        .codes())
                .containsExactly("preview-expired");
        assertThat(view("previewed").balance()).isEqualTo(Money.of("1"));

        ApiClient keyed = bidder.withKeys(request -> "confirmation");
        keyed.post(confirm).ok();
        keyed.post(confirm).ok();
        assertThat(view("previewed").balance()).isEqualTo(Money.of("8"));
    }

    @Test
    void aRepeatGetsTheFirstAnswerAndAnotherBodyIsRefused() {
        bidder.post("/api/v1/accounts", account("repeat ä;1", NEVER)).ok();
        String deposits = path("/api/v1/accounts/{}/deposits", "repeat ä;1");
        ApiClient keyed = bidder.withKeys(request -> "one key");

        String first = keyed.post(deposits, Map.of("amount", 5)).ok().text();
        bidder.post(deposits, Map.of("amount", 1)).ok();

        assertThat(keyed.post(deposits, Map.of("amount", 5)).text()).isEqualTo(first);
        assertThat(keyed.post(deposits, Map.of("amount", 6)).codes()).containsExactly("idempotency-key-reused");
        assertThat(bidder.withKeys(request -> "")
                        .post(deposits, Map.of("amount", 6))
                        .codes())
                .containsExactly("idempotency-key-missing");
        assertThat(view("repeat ä;1").balance()).isEqualTo(Money.of("6"));
    }

    @Test
    void aWriteSeesTheRowsThatItHoldsBackAndAMemoFollowsThemThroughARollback() {
        JdbcClient jdbc = service.bean(JdbcClient.class);
        jdbc.sql("create table view_held (like projection_template including all)")
                .update();
        ViewTable<String> table = new ViewTable<>(jdbc, "view_held", String.class);
        ViewMemo<String, List<String>> memo = new ViewMemo<>(jdbc, 1, "view_held");
        Supplier<List<String>> all = () -> memo.get("all", key -> table.all().list());
        Writes writes = service.bean(Writes.class);

        List<String> kept = writes.alone(Origin.system("test"), () -> {
            table.put("b", "first");
            table.put("a", "NULL, {\"ä\"} \\");
            table.update("b", row -> row + " changed");
            return all.get();
        });
        assertThat(kept).containsExactly("first changed", "NULL, {\"ä\"} \\").isSameAs(all.get());

        assertThatThrownBy(() -> writes.alone(Origin.system("test"), () -> {
                    table.put("a", "sent");
                    assertThat(all.get()).containsExactly("first changed", "sent");
                    table.put("c", "held");
                    throw new IllegalStateException("rolled back");
                }))
                .hasMessage("rolled back");
        assertThat(all.get()).isEqualTo(kept);
        jdbc.sql("create view all_held as select * from view_held").update();
        assertThat(writes.onTrial(Origin.system("test"), false, () -> {
                    table.put("d", "read under another name");
                    return jdbc.sql("select count(*) from all_held")
                            .query(Long.class)
                            .single();
                }))
                .isEqualTo(3);
        jdbc.sql("delete from view_held where id = 'a'").update();
        assertThat(all.get()).containsExactly("first changed");
        jdbc.sql("drop table view_held cascade").update();
    }

    @Test
    void aRefusalStoresNothing() {
        Reply refused = bidder.post("/api/v1/accounts", account("half", NEVER, 5, -1));

        assertThat(refused.status()).isEqualTo(422);
        assertThat(refused.findings())
                .singleElement()
                .extracting(Finding::section)
                .isEqualTo("§ 45");
        assertThat(bidder.get("/api/v1/accounts/half").status()).isEqualTo(404);
        assertThat(bidder.post("/api/v1/accounts", account("half", NEVER)).status())
                .isEqualTo(201);
        assertThat(bidder.post("/api/v1/accounts", account("half", NEVER)).status())
                .isEqualTo(409);
    }

    @Test
    void concurrentWritesLoseNothingAndArePublishedInOrder() throws Exception {
        bidder.post("/api/v1/accounts", account("busy", NEVER)).ok();
        ExecutorService clients = Executors.newFixedThreadPool(8);
        List<Callable<Reply>> deposits = IntStream.range(0, 60)
                .<Callable<Reply>>mapToObj(i -> () -> bidder.withKeys(request -> "busy " + i / 2)
                        .post("/api/v1/accounts/busy/deposits", Map.of("amount", 1)))
                .toList();
        for (Future<Reply> reply : clients.invokeAll(deposits)) {
            reply.get().ok();
        }
        clients.shutdown();

        assertThat(service.published(Account.PaidIn.class))
                .filteredOn(event -> event.id().value().equals("busy"))
                .extracting(event -> event.balance().euros().intValue())
                .isEqualTo(IntStream.rangeClosed(1, 30).boxed().toList());
    }

    @Test
    void topicsThatAreLostUnderAnIdleServiceAreFilledAgain() throws Exception {
        bidder.post("/api/v1/accounts", account("lost", NEVER, 3)).ok();
        List<Account.PaidIn> before = service.published(Account.PaidIn.class);
        Settings.Kafka kafka = service.bean(Settings.class).kafka();

        try (Admin admin = admin()) {
            admin.deleteTopics(List.of(
                            kafka.topic("sample"),
                            service.bean(KafkaClients.class).workTopic()))
                    .all()
                    .get();
        }
        BulkWorkStory.write(() -> BulkWorkStory.request("may", List.of("lost")));
        await().atMost(BulkWorkStory.PATIENCE)
                .until(() -> !service.bean(WorkItems.class).isAnyDue());

        assertThat(service.published(Account.PaidIn.class)).isNotEmpty().isEqualTo(before);
        Awaitility.await()
                .atMost(Duration.ofSeconds(30))
                .until(() -> service.anonymous().get("/actuator/health").isSuccess());
        BulkWorkStory.assertStatedOnce("may", List.of("lost"));
    }

    @Test
    void anAppendThatCommitsAfterALaterOneIsStillPublished() throws Exception {
        bidder.post("/api/v1/accounts", account("slow", NEVER)).ok();
        CountDownLatch appended = new CountDownLatch(1);
        Semaphore mayCommit = new Semaphore(0);
        CompletableFuture<?> slow =
                CompletableFuture.runAsync(() -> service.bean(Writes.class).concurrently(Origin.system("test"), () -> {
                    service.bean(Commands.class).send(new Account.PayIn(new BidId("slow"), Money.of("1")));
                    appended.countDown();
                    mayCommit.acquireUninterruptibly();
                    return true;
                }));
        appended.await();
        service.bean(Writes.class).concurrently(Origin.system("test"), () -> {
            service.bean(Notices.class).ended("overtakes");
            return true;
        });
        assertThat(service.published(DutyEnded.class)).hasSize(1);

        mayCommit.release();
        slow.get();

        assertThat(service.published(Account.PaidIn.class))
                .anyMatch(event -> event.id().value().equals("slow"));
    }

    @Test
    void repeatedAndOvertakingMessagesTakeEffectOnce() {
        bidder.post("/api/v1/accounts", account("once", NEVER)).ok();
        Publication first = service.next("auction", ended("once"));
        Publication second = service.next("auction", ended("once"));

        List.of(second, first, first).forEach(publication -> service.deliver("auction", publication));
        service.catchUp();
        service.deliver("auction", second);
        service.receive("auction", new DutyEnded("not handled here"));

        assertThat(view("once").closings()).isEqualTo(2);
    }

    @Test
    void aFailingHandlerShowsAndIsNeverSkipped() {
        service.deliver("securities", service.next("securities", ended("early")));

        await().untilAsserted(() -> assertThat(
                        service.anonymous().get("/actuator/health").text())
                .contains("DOWN", "inbox from securities"));
        assertThat(service.anonymous().get("/actuator/prometheus").text())
                .contains("stromvkg_workers_failing{service=\"sample\"} 1");

        bidder.post("/api/v1/accounts", account("early", NEVER)).ok();
        await().until(() -> service.anonymous().get("/actuator/health").isSuccess());
        assertThat(view("early").closings()).isEqualTo(1);
    }

    @Test
    void aSenderWhoseHistoryWasRewoundIsNoticed() throws Exception {
        bidder.post("/api/v1/accounts", account("rewound", NEVER)).ok();
        try (Admin admin = admin()) {
            Publication first = service.next("inertia", ended("rewound"));
            Publication other = Publication.of(first.number(), first.event(), first.at(), "after the restore");
            List.of(first, other).forEach(publication -> service.deliver("inertia", publication));

            await().untilAsserted(() -> assertThat(failures()).contains("inbox from inertia", "was rewound"));

            admin.deleteRecords(Map.of(
                            service.bean(KafkaClients.class).partitionOf("inertia"), RecordsToDelete.beforeOffset(2)))
                    .all()
                    .get();
            service.deliver("inertia", service.next("inertia", ended("rewound")));
            await().until(() -> service.anonymous().get("/actuator/health").isSuccess());
        }
        service.catchUp();
        assertThat(view("rewound").closings()).isEqualTo(2);
    }

    @Test
    void aPublicationThatContinuesAnotherHistoryIsRefused() throws Exception {
        bidder.post("/api/v1/accounts", account("forked", NEVER)).ok();
        KafkaClients kafka = service.bean(KafkaClients.class);
        service.deliver("platform", service.next("platform", ended("forked")), "link", "one");
        Publication second = service.next("platform", ended("forked"));
        service.deliver("platform", second, "previous-link", "another");

        await().untilAsserted(() -> assertThat(failures()).contains("platform was rewound"));
        assertThat(view("forked").closings()).isEqualTo(1);

        service.deliver("platform", second, "previous-link", "one");
        try (Admin admin = admin()) {
            admin.deleteRecords(Map.of(kafka.partitionOf("platform"), RecordsToDelete.beforeOffset(2)))
                    .all()
                    .get();
        }
        await().until(() -> failures().equals("[]"));
        assertThat(view("forked").closings()).isEqualTo(2);
    }

    @Test
    void aReceivedEventIsKeptAlthoughNothingHandlesOrKnowsIt() {
        Publication known = service.next("curtailment", new DutyEnded("kept"));
        Publication next = service.next("curtailment", new DutyEnded("replaced"));
        service.deliver("curtailment", known);
        service.deliver(
                "curtailment",
                Publication.of(next.number(), new EncodedEvent("of-a-later-release", 7, "{}"), next.at(), "test"));
        service.catchUp();

        assertThat(auditor.getAll("/api/v1/audit/sample/events?type=received&id=curtailment", HistoryEntry.class))
                .extracting(HistoryEntry::name)
                .containsExactly(known.name(), "of-a-later-release");
    }

    @Test
    void aHandlerThatAlwaysFailsOnADamagedViewIsMendedByARebuild() {
        bidder.post("/api/v1/accounts", account("damaged", NEVER)).ok();
        bidder.post("/api/v1/accounts", account("behind", NEVER)).ok();
        service.bean(JdbcClient.class)
                .sql("delete from view_account where id = 'damaged'")
                .update();
        service.deliver("settlement", service.next("settlement", ended("damaged")));
        service.deliver("settlement", service.next("settlement", ended("behind")));

        await().untilAsserted(
                        () -> assertThat(failures()).contains("publication 1 of settlement", "has no row damaged"));
        assertThat(view("behind").closings()).isZero();

        administrator.post("/api/v1/operations/sample/rebuild").ok();
        await().until(() -> failures().equals("[]"));
        service.catchUp();
        assertThat(List.of(view("damaged"), view("behind"))).allMatch(view -> view.closings() == 1);
    }

    @Test
    void aRestartRebuildsOutdatedViewsAndFiresPassedDeadlinesAndASimulationNeverGoesLive() {
        LocalDate lastDay = LocalDate.of(2027, 5, 18);
        bidder.post("/api/v1/accounts", account("expiring", lastDay)).ok();
        service.setClock(MarketTime.endOf(lastDay).minusMillis(1));
        assertThat(view("expiring").closings()).isZero();

        JdbcClient jdbc = service.bean(JdbcClient.class);
        assertThat(jdbc.sql("select description from projection_version")
                        .query(String.class)
                        .single())
                .contains("accounts 1 [sample.closed, sample.opened, sample.paid-in]");
        jdbc.sql("update projection_version set description = 'accounts 0'; delete from view_account")
                .update();
        service.bean(DeadlineWorker.class).stop();
        service.bean(MarketClock.class).set(MarketTime.endOf(lastDay));
        service.close();
        assertThatThrownBy(() -> service.with("stromvkg.simulated", false).start())
                .rootCause()
                .hasMessageContaining("cannot be opened as a live market");
        service.with("stromvkg.simulated", true).start().catchUp();

        assertThat(view("expiring").closings()).isEqualTo(1);
    }

    @Test
    void eventsCannotBeChangedAndTheirChainIsPublic() {
        bidder.post("/api/v1/accounts", account("audited", NEVER, 3)).ok();
        service.receive("auction", ended("audited"));

        assertThatThrownBy(() -> service.bean(JdbcClient.class)
                        .sql("update event set payload = '{}'")
                        .update())
                .rootCause()
                .hasMessageContaining("never changed");
        List<HistoryEntry> history = auditor.getAll("/api/v1/audit/sample/events?id=audited", HistoryEntry.class);
        assertThat(history)
                .extracting(HistoryEntry::name)
                .containsExactly("sample.opened", "sample.paid-in", "sample.closed");
        assertThat(history.get(1).actor()).isEqualTo("user@owner");
        assertThat(history.get(2).payload().isNull()).isTrue();
        assertThat(service.anonymous()
                        .get("/api/v1/public/chains/sample")
                        .json()
                        .get("hash")
                        .asString())
                .isEqualTo(history.get(2).hash());
    }

    @Test
    void eachAreaIsForItsRoles() {
        bidder.post("/api/v1/accounts", account("private", NEVER)).ok();
        String forged = TokenSigner.generate()
                .sign(Caller.bidder(OWNER), "http://127.0.0.1/test", "stromvkg", Duration.ofHours(1));

        assertThat(service.anonymous().get("/api/v1/accounts/private").status()).isEqualTo(401);
        assertThat(service.anonymous()
                        .withToken(forged)
                        .get("/api/v1/accounts/private")
                        .status())
                .isEqualTo(401);
        assertThat(service.as(Caller.bidder(new BidderId("other")))
                        .get("/api/v1/accounts/private")
                        .status())
                .isEqualTo(404);
        assertThat(bidder.get("/api/v1/admin/accounts").status()).isEqualTo(403);
        assertThat(bidder.get("/api/v1/%61dmin;x/accounts").status()).isEqualTo(403);
        assertThat(auditor.post("/api/v1/accounts", account("x", NEVER)).status())
                .isEqualTo(403);
        assertThat(auditor.get("/api/v1/admin/accounts?owner=owner&q=PRIV")
                        .asPage(Accounts.View.class)
                        .total())
                .isEqualTo(1);
    }

    @Test
    void everyDefectOfABodyIsNamedWithItsPlace() {
        byte[] body =
                "{\"expiresOn\":\"31.12.2027\",\"deposits\":[1.005,1e999999,\"x\"],\"zone\":\"north\",\"colour\":1}"
                        .getBytes(StandardCharsets.UTF_8);

        assertThat(bidder.post("/api/v1/accounts", body).findings())
                .extracting(Finding::place)
                .containsExactly("id", "expiresOn", "deposits[0]", "deposits[1]", "deposits[2]", "zone", "colour");
        assertThat(bidder.post("/api/v1/accounts", "[".repeat(5000).getBytes(StandardCharsets.UTF_8))
                        .codes())
                .containsExactly("invalid-json");
        assertThat(bidder.post("/api/v1/accounts").status()).isEqualTo(400);
        assertThat(bidder.get("/api/v1/nothing").status()).isEqualTo(404);
        assertThat(bidder.delete("/api/v1/accounts").status()).isEqualTo(405);
    }

    @Test
    void aFileArrivesAsItWasSentUpToTheLimit() {
        ApiClient curl = service.anonymous().withHeader("Content-Type", "application/x-www-form-urlencoded");

        assertThat(curl.post("/api/v1/public/sizes/50hertz", "a;b%c".getBytes(StandardCharsets.UTF_8))
                        .text())
                .isEqualTo("{\"50hertz\":5}");
        assertThat(curl.post("/api/v1/public/sizes/north", new byte[1]).text()).contains("is not one of 50hertz");
        assertThat(curl.post("/api/v1/public/sizes/tennet", new byte[(2 << 20) + 1])
                        .status())
                .isEqualTo(413);
    }

    @Test
    void openApiDescribesTheJsonForms() {
        JsonNode api = service.anonymous().get("/v3/api-docs").json();

        assertThat(api.at("/paths/~1api~1v1~1accounts/post/parameters/0/name").asString())
                .isEqualTo("Idempotency-Key");
        assertThat(api.at("/components/schemas/stromvkg.sample.Accounts.View/properties/balance/type")
                        .asString())
                .isEqualTo("number");
    }

    @Nested
    class BulkWork extends BulkWorkStory {}
}
