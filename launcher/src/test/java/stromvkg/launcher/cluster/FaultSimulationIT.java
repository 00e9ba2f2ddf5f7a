package stromvkg.launcher.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import stromvkg.chassis.Service;
import stromvkg.formats.cases.CaseReader;
import stromvkg.formats.cases.MarketCase;
import stromvkg.formats.json.Json;
import stromvkg.launcher.clear.CaseClearing;
import stromvkg.launcher.play.Agenda;
import stromvkg.launcher.play.Journal;
import stromvkg.launcher.play.MarketScript;
import stromvkg.launcher.play.Stage;
import stromvkg.launcher.settle.CaseSettlement;
import stromvkg.launcher.settle.Results;
import stromvkg.launcher.up.Services;
import tools.jackson.databind.JsonNode;

/**
 * Plays the sample case on separate processes while they, the database and the broker are broken.
 *
 * <p>A seed fixes the faults, their victims and the steps during which they strike; the exact instant
 * within a step is the scheduler's. {@code -Dstromvkg.seeds=3-20} runs several, {@code -Dstromvkg.seeds=7} one.
 */
@EnabledIfSystemProperty(
        named = "stromvkg.seeds",
        matches = ".+",
        disabledReason = "a long test: see docs/operations.md")
class FaultSimulationIT {
    private static final int MAX_DELAY_MS = 300;
    private static final int EXTRA_KILLS = 2;

    record Planned(Fault fault, int victim, int delayMs) {}

    static LongStream seeds() {
        String[] range = System.getProperty("stromvkg.seeds").split("-", 2);
        return LongStream.rangeClosed(Long.parseLong(range[0]), Long.parseLong(range[range.length - 1]));
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void theResultIsThatOfSettleWhateverBreaks(long seed, @TempDir(cleanup = CleanupMode.ON_SUCCESS) Path folder)
            throws Exception {
        assertThat(Results.run("init", folder.resolve("case")).status()).isZero();
        MarketCase market = CaseReader.read(folder.resolve("case"));
        MarketScript script = new MarketScript(market);
        Agenda agenda = new Agenda();
        script.plan(agenda);
        ExecutorService saboteur = Executors.newSingleThreadExecutor();
        try (Cluster cluster = new Cluster(folder.resolve("data"), market.market())) {
            cluster.start();
            Map<Integer, Planned> plan = plan(new Random(seed), agenda.size(), cluster.processes.size());
            Stage stage = new Stage(cluster.address()).toleratingFailuresFor(Duration.ofMinutes(2));
            List<Future<?>> struck = new ArrayList<>();
            AtomicInteger step = new AtomicInteger();

            agenda.run(
                    stage,
                    Journal.inMemory(),
                    Instant.MAX,
                    name -> Optional.ofNullable(plan.get(step.getAndIncrement()))
                            .ifPresent(planned -> struck.add(
                                    saboteur.submit(() -> strike(cluster, planned, "seed " + seed + ", " + name)))));
            for (Future<?> fault : struck) {
                fault.get();
            }
            stage.sync();

            assertThat(struck).hasSize(Fault.values().length + EXTRA_KILLS);
            JsonNode expected =
                    Json.MAPPER.valueToTree(CaseSettlement.of(market).result());
            assertThat(Results.differences(expected, script.report(stage).json(), "$"))
                    .as("logs are in %s", folder)
                    .isEmpty();
            assertNothingLostOrDoubled(cluster, market);
            assertBooksBalance(stage, market);
        } finally {
            saboteur.shutdownNow();
        }
    }

    private static Map<Integer, Planned> plan(Random random, int steps, int processes) {
        List<Fault> faults = new ArrayList<>(List.of(Fault.values()));
        faults.addAll(Collections.nCopies(EXTRA_KILLS, Fault.KILL_SERVICE));
        Iterator<Integer> during = random.ints(0, steps).distinct().iterator();
        Map<Integer, Planned> plan = new HashMap<>();
        faults.forEach(fault ->
                plan.put(during.next(), new Planned(fault, random.nextInt(processes), random.nextInt(MAX_DELAY_MS))));
        return plan;
    }

    private static Planned strike(Cluster cluster, Planned planned, String when) throws Exception {
        Thread.sleep(planned.delayMs());
        ServiceProcess victim = cluster.processes.get(planned.victim());
        System.out.println(when + ": " + planned.fault() + " (" + victim.service.name() + ")");
        try {
            planned.fault().strike(cluster, victim);
        } catch (Exception e) {
            System.out.println(when + ": the cluster did not come back: " + e);
            throw e;
        }
        return planned;
    }

    /** Every write of a play is acknowledged in the end, so each must be there exactly once. */
    private static void assertNothingLostOrDoubled(Cluster cluster, MarketCase market) throws SQLException {
        for (Service service : Services.ALL) {
            assertThat(
                            cluster.count(
                                    service,
                                    "select count(*) - count(distinct (stream_id, sequence)) from event where stream_type = 'received'"))
                    .isZero();
            assertThat(cluster.count(
                            service,
                            "select (select count(*) from event) - coalesce(max(position), 0) from event_chain"))
                    .as("events of %s outside its chain", service.name())
                    .isZero();
            if (service.name().equals("auction") || service.name().equals("securities")) {
                assertThat(cluster.count(service, "select count(*) from event where name = 'auction.bid-received'"))
                        .isEqualTo(market.auctions().bids().size());
            }
        }
    }

    private static void assertBooksBalance(Stage stage, MarketCase market) {
        CaseClearing.of(market.auctions()).obligations().stream()
                .map(award -> award.members().get(0).plant().controlZone())
                .distinct()
                .forEach(zone -> {
                    JsonNode books = stage.tso(zone, 1)
                            .get("/api/v1/backoffice/securities/trial-balance")
                            .json();
                    assertThat(books.get("debit").decimalValue())
                            .isPositive()
                            .isEqualByComparingTo(books.get("credit").decimalValue());
                });
    }
}
