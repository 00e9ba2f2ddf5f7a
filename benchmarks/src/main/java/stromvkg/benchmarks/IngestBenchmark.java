package stromvkg.benchmarks;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Month;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import stromvkg.chassis.client.ApiClient;
import stromvkg.formats.cases.AuctionCase;
import stromvkg.formats.cases.CaseWriter;
import stromvkg.formats.cases.MarketCase;
import stromvkg.formats.cases.PlantSeries;
import stromvkg.launcher.play.Stage;
import stromvkg.launcher.settle.CaseSettlement;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.common.Span;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.Plant;
import stromvkg.rules.market.RoundKind;
import stromvkg.rules.settlement.YearResult;
import tools.jackson.databind.JsonNode;

/**
 * 10,000 plant-months, as a delivery year of 834 plants with a bid each, beside PostgreSQL's {@code COPY}. For each month
 * the clock runs from the first upload until the last indicator has been read. Each run takes the next year of the term.
 */
final class IngestBenchmark implements Benchmark {
    static final int PLANTS = 834;
    private static final int PLANTS_PER_BIDDER = 50;
    private static final String BACK_OFFICE = "/api/v1/backoffice";

    /** One generation round, with a bid for each plant. */
    static AuctionCase auctions(Bench bench) {
        int plants = bench.scaled(PLANTS);
        return new Fleet(bench.seed(), plants, Math.max(1, plants / PLANTS_PER_BIDDER))
                .withRound(RoundKind.GENERATION, plants)
                .auctions();
    }

    @Override
    public void run(Bench bench, Report report) throws Exception {
        int plants = bench.scaled(PLANTS);
        AuctionCase auctions = auctions(bench);
        Samples productSeconds = new Samples();
        Samples copySeconds = new Samples();
        try (RunningPlatform platform = new RunningPlatform(bench);
                BareDatabase baseline = new BareDatabase(bench)) {
            for (int run = 0; run < bench.runs(); run++) {
                GeneratedYear year = new GeneratedYear(
                        bench.seed(), auctions, Fleet.MARKET.firstDeliveryYear().plus(run));
                if (run == 0) {
                    platform.play(
                            year.market(PlantSeries.NONE),
                            MarketTime.startOf(year.year().firstDay()),
                            bench.progress());
                }
                publishPrices(bench, platform.stage(), year.market(PlantSeries.NONE));
                YearResult expected =
                        CaseSettlement.of(year.market(year), year.year()).yearResult();
                Benchmark.require(expected.obligations().size() == plants, "an award for every plant");
                double seconds = 0;
                for (YearMonth month : year.year().months()) {
                    seconds += ingest(bench, platform.stage(), year, auctions.plants(), month, expected);
                }
                bench.say(
                        "ingest %.1f s, COPY %.1f s",
                        productSeconds.add(seconds), copySeconds.add(baseline.copy(year, auctions.plants())));
            }
        }
        report.ratio(Target.INGEST_TIME, productSeconds, copySeconds);
        report.fact("ingestPlantMonths", plants * Month.values().length);
        report.figure("ingestSeconds", productSeconds);
        report.figure("copySeconds", copySeconds);
    }

    static void publishPrices(Bench bench, Stage stage, MarketCase market) throws IOException {
        Path files = bench.folder().resolve("case");
        CaseWriter.write(market, files);
        ApiClient tso = stage.tso(ControlZone.AMPRION, 1);
        tso.post(BACK_OFFICE + "/quotes/gas", Files.readAllBytes(files.resolve("gas.csv")))
                .ok();
        tso.post(BACK_OFFICE + "/quotes/co2", Files.readAllBytes(files.resolve("co2.csv")))
                .ok();
        tso.post(BACK_OFFICE + "/day-ahead-prices", Files.readAllBytes(files.resolve("prices/day-ahead.csv")))
                .ok();
    }

    private static double ingest(
            Bench bench, Stage stage, GeneratedYear year, List<Plant> plants, YearMonth month, YearResult expected)
            throws Exception {
        Span span = Span.ofMonth(month);
        Queue<Map.Entry<ApiClient, byte[]>> files = new ConcurrentLinkedQueue<>();
        plants.stream()
                .collect(Collectors.groupingBy(Plant::bidder))
                .forEach((bidder, own) -> files.add(Map.entry(stage.bidder(bidder), year.csv(own, span))));
        ApiClient tso = stage.tso(ControlZone.AMPRION, 1);
        stage.advanceTo(MarketTime.startOf(month.plusMonths(1).atDay(2)));

        AtomicLong stored = new AtomicLong();
        long start = System.nanoTime();
        double uploaded = Clients.seconds(Bench.CORES, client -> {
            for (var file = files.poll(); file != null; file = files.poll()) {
                stored.addAndGet(file.getKey()
                        .post("/api/v1/meter-data", file.getValue())
                        .json()
                        .get("changed")
                        .asLong());
            }
        });
        tso.post(BACK_OFFICE + "/availability-months/" + month + "/determination")
                .ok();
        double determined = Samples.secondsSince(start);
        List<JsonNode> indicators = stage.auditor().getAll(BACK_OFFICE + "/quantities?month=" + month, JsonNode.class);
        double seconds = Samples.secondsSince(start);

        Benchmark.require(stored.get() == (long) plants.size() * span.size(), "every value stored");
        check(indicators, month, expected);
        stage.sync();
        bench.say(
                "%s: uploaded after %.2f s, determined after %.2f s, read after %.2f s",
                month, uploaded, determined, seconds);
        return seconds;
    }

    static void check(List<JsonNode> indicators, YearMonth month, YearResult expected) {
        Map<String, String> read = indicators.stream()
                .collect(Collectors.toMap(
                        row -> row.get("bid").asString(),
                        row -> row.get("indicator").asString()));
        for (YearResult.BidResult bid : expected.obligations()) {
            BigDecimal offline = bid.periods()
                    .get(expected.startYear().months().indexOf(month))
                    .indicator();
            Benchmark.require(
                    offline != null
                            && offline.toPlainString().equals(read.get(bid.bid().value())),
                    "the indicator " + offline + " for " + bid.bid() + " in " + month);
        }
    }
}
