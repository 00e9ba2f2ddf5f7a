package stromvkg.benchmarks;

import java.net.URI;
import java.time.Duration;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import stromvkg.chassis.Service;
import stromvkg.chassis.bulk.WorkItems;
import stromvkg.chassis.client.ApiClient;
import stromvkg.embedded.Loopback;
import stromvkg.formats.cases.AuctionCase;
import stromvkg.formats.cases.PlantSeries;
import stromvkg.launcher.play.Journal;
import stromvkg.launcher.play.Stage;
import stromvkg.launcher.settle.CaseSettlement;
import stromvkg.launcher.up.DataDirectory;
import stromvkg.launcher.up.Mode;
import stromvkg.launcher.up.Platform;
import stromvkg.launcher.up.Services;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.common.Span;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.Plant;
import stromvkg.rules.settlement.YearResult;
import tools.jackson.databind.JsonNode;

/**
 * Two instances of the availability service determine a month, and the items that each has done are counted. In the next
 * month one is killed halfway. Both months must have the offline indicators, each in its first version.
 */
final class ShareBenchmark implements Benchmark {
    private static final Service AVAILABILITY = Services.named("availability");
    private static final Duration PATIENCE = Duration.ofMinutes(5);
    private static final String DONE = "stromvkg_work_done_total{kind=\"determination\"";

    @Override
    public void run(Bench bench, Report report) throws Exception {
        int plants = bench.scaled(IngestBenchmark.PLANTS);
        AuctionCase auctions = IngestBenchmark.auctions(bench);
        GeneratedYear year = new GeneratedYear(bench.seed(), auctions, Fleet.MARKET.firstDeliveryYear());
        YearResult expected = CaseSettlement.of(year.market(year), year.year()).yearResult();
        DataDirectory data = DataDirectory.open(
                bench.folder().resolve("platform"), DataDirectory.Description.of(Mode.SIMULATED, Fleet.MARKET));
        try (Platform platform = Platform.start(data, Loopback.freePort());
                SecondInstance second = new SecondInstance(bench, platform, AVAILABILITY)) {
            Stage stage = new Stage(platform.address());
            RunningPlatform.play(
                    stage,
                    Journal.inMemory(),
                    year.market(PlantSeries.NONE),
                    MarketTime.startOf(year.year().firstDay()),
                    bench.progress());
            IngestBenchmark.publishPrices(bench, stage, year.market(PlantSeries.NONE));
            List<URI> instances = List.of(platform.wiring().addressOf(AVAILABILITY), second.address());
            await(
                    () -> instances.stream().allMatch(instance -> metric(instance, "stromvkg_work_partitions") > 0),
                    "both instances in the group");

            YearMonth shared = year.year().months().get(0);
            request(stage, year, auctions.plants(), shared);
            check(stage, shared, expected);
            List<Double> done =
                    instances.stream().map(instance -> metric(instance, DONE)).toList();
            Benchmark.require(done.get(0) + done.get(1) == plants, "each item done once, not " + done);

            YearMonth interrupted = shared.plusMonths(1);
            request(stage, year, auctions.plants(), interrupted);
            WorkItems work = platform.bean(AVAILABILITY, WorkItems.class);
            await(() -> work.backlog(interrupted.toString()).due() <= plants * 3L / 4, "progress");
            second.kill();
            long left = work.backlog(interrupted.toString()).due();
            check(stage, interrupted, expected);

            report.ratio(Target.INSTANCE_SHARE, Collections.min(done) / plants);
            report.fact("shareItems", plants);
            report.fact("shareItemsLeftAtTheKill", left);
        }
    }

    private static void request(Stage stage, GeneratedYear year, List<Plant> plants, YearMonth month) {
        stage.advanceTo(MarketTime.startOf(month.plusMonths(1).atDay(2)));
        plants.stream()
                .collect(Collectors.groupingBy(Plant::bidder))
                .forEach((bidder, own) -> stage.bidder(bidder)
                        .post("/api/v1/meter-data", year.csv(own, Span.ofMonth(month)))
                        .ok());
        stage.sync();
        stage.tso(ControlZone.AMPRION, 1)
                .post("/api/v1/backoffice/availability-months/" + month + "/determination-requests")
                .ok();
    }

    private static void check(Stage stage, YearMonth month, YearResult expected) {
        stage.sync();
        List<JsonNode> rows = stage.auditor().getAll("/api/v1/backoffice/quantities?month=" + month, JsonNode.class);
        IngestBenchmark.check(rows, month, expected);
        Benchmark.require(rows.stream().allMatch(row -> row.get("version").asInt() == 1), "one version of each bid");
        Benchmark.require(
                stage.anonymous()
                        .get("/api/v1/public/availability-sums")
                        .json()
                        .valueStream()
                        .anyMatch(sums -> sums.get("month").asString().equals(month.toString())
                                && sums.get("version").asInt() == 1
                                && sums.get("bids").asInt() == rows.size()),
                "one closing of " + month + " with all bids");
    }

    /** A counter that is not listed has not counted yet. */
    private static double metric(URI instance, String start) {
        return new ApiClient(instance)
                .withPatience(PATIENCE)
                .get("/actuator/prometheus")
                .ok()
                .text()
                .lines()
                .filter(line -> line.startsWith(start))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' ') + 1)))
                .sum();
    }

    private static void await(BooleanSupplier condition, String expectation) throws InterruptedException {
        long end = System.nanoTime() + PATIENCE.toNanos();
        while (!condition.getAsBoolean()) {
            Benchmark.require(System.nanoTime() - end < 0, expectation);
            Thread.sleep(20);
        }
    }
}
