package stromvkg.benchmarks;

import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.security.Caller;
import stromvkg.formats.cases.AuctionCase;
import stromvkg.formats.cases.CaseBid;
import stromvkg.formats.cases.MarketCase;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.market.Bid;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.RoundKind;

/**
 * Sixteen bidders place bids through the front door, each as fast as its receipts come, beside sixteen clients that
 * insert and commit the same text, and beside the same bidders at a bare Spring endpoint.
 *
 * <p>Each plant bids once in each of many open rounds. Every service runs meanwhile,
 * and has caught up before the baseline starts.
 */
final class BidBenchmark implements Benchmark {
    private static final int CLIENTS = 16;
    private static final int PLANTS_PER_CLIENT = 25;
    private static final int WARM_UP_RUNS = 3;
    private static final int ROUNDS_PER_RUN = 8;
    /** The bare endpoint gets each bid this often, so that its JVM has about as long to warm up. */
    private static final int BARE_REPEATS = 10;

    @Override
    public void run(Bench bench, Report report) throws Exception {
        int plants = CLIENTS * bench.scaled(PLANTS_PER_CLIENT);
        int perRun = plants * ROUNDS_PER_RUN;
        Fleet fleet = new Fleet(bench.seed(), plants, CLIENTS);
        for (int round = 0; round <= (WARM_UP_RUNS + bench.runs()) * ROUNDS_PER_RUN; round++) {
            fleet.withRound(RoundKind.GENERATION, plants);
        }
        AuctionCase auctions = fleet.auctions();
        List<Bid> bids = auctions.bids().stream().map(CaseBid::bid).toList();
        Samples bidRates = new Samples();
        Samples insertRates = new Samples();
        Samples endpointRates = new Samples();
        Samples catchUpSeconds = new Samples();
        Samples bidMillis = new Samples();
        try (RunningPlatform platform = new RunningPlatform(bench);
                BareDatabase baseline = new BareDatabase(bench);
                BareEndpoint endpoint = new BareEndpoint(bench, baseline, platform.address())) {
            LocalDate firstBidDate = auctions.rounds().get(0).round().bidDate();
            platform.play(MarketCase.of(auctions), MarketTime.startOf(firstBidDate), step -> {});
            for (int run = 0; run < WARM_UP_RUNS + bench.runs(); run++) {
                boolean counts = run >= WARM_UP_RUNS;
                List<Bid> these = bids.subList(run * perRun, (run + 1) * perRun);
                double rate = perRun / rush(platform, platform.address(), these, 1, counts ? bidMillis : new Samples());
                double catchUp = Samples.seconds(platform.stage()::sync);
                bench.say(
                        "%.0f bids/s, all services caught up %.1f s later%s",
                        rate, catchUp, counts ? "" : " (warm-up)");
                double bare = endpoint.rate(
                        perRun * BARE_REPEATS,
                        () -> rush(platform, endpoint.address(), these, BARE_REPEATS, new Samples()));
                bench.say("%.0f bids/s at the bare endpoint", bare);
                if (counts) {
                    endpointRates.add(bare);
                    bidRates.add(rate);
                    catchUpSeconds.add(catchUp);
                    bench.say(
                            "%.0f inserts/s", insertRates.add(baseline.insertRate(CLIENTS, Bidder.body(bids.get(0)))));
                }
            }
            Samples effectMillis = effects(platform, bids.subList(bids.size() - plants, bids.size()));
            long stored = platform.stage()
                    .regulator(1)
                    .get("/api/v1/admin/securities/bids?size=1")
                    .json()
                    .get("total")
                    .asLong();
            Benchmark.require(stored == bids.size(), "an account in the securities service for every bid");
            report.figure("commandToProjectionP50Ms", effectMillis.median());
            report.figure("commandToProjectionP99Ms", effectMillis.percentile(99));
        }
        report.ratio(Target.BID_RATE, bidRates, insertRates);
        report.ratio(Target.BID_RATE_OVER_HTTP, bidRates, endpointRates);
        report.fact("bidsPerRun", perRun);
        report.figure("bidsPerSecond", bidRates);
        report.figure("bareInsertsPerSecond", insertRates);
        report.figure("bareEndpointBidsPerSecond", endpointRates);
        report.figure("bidP50Ms", bidMillis.median());
        report.figure("bidP99Ms", bidMillis.percentile(99));
        report.figure("bidCatchUpSeconds", catchUpSeconds);
    }

    /** The seconds until every bid has its receipt. */
    private static double rush(RunningPlatform platform, URI address, List<Bid> bids, int times, Samples millis)
            throws Exception {
        List<List<Bid>> byClient = List.copyOf(
                bids.stream().collect(Collectors.groupingBy(Bid::bidder)).values());
        List<String> tokens = byClient.stream()
                .map(own -> platform.tokenOf(Caller.bidder(own.get(0).bidder())))
                .toList();
        Map<BidId, String> bodies = bids.stream().collect(Collectors.toMap(Bid::id, Bidder::body));
        return Clients.seconds(CLIENTS, client -> {
            try (Bidder bidder = new Bidder(address, tokens.get(client))) {
                for (Bid bid : Collections.nCopies(times, byClient.get(client)).stream()
                        .flatMap(List::stream)
                        .toList()) {
                    millis.add(1000
                            * Samples.seconds(() -> bidder.place(bid, Objects.requireNonNull(bodies.get(bid.id())))));
                }
            }
        });
    }

    /** One bid at a time: from sending it until the securities service shows what is owed for it. */
    private static Samples effects(RunningPlatform platform, List<Bid> bids) throws Exception {
        Samples millis = new Samples();
        for (Bid bid : bids) {
            ApiClient api = platform.stage().bidder(bid.bidder());
            byte[] body = Bidder.body(bid).getBytes(StandardCharsets.US_ASCII);
            long start = System.nanoTime();
            api.post("/api/v1/rounds/" + bid.round() + "/bids", body).ok();
            while (!api.get("/api/v1/securities/bids/{}", bid.id()).isSuccess()) {
                Benchmark.require(Samples.secondsSince(start) < 60, "an account for " + bid.id() + " within a minute");
                Thread.sleep(2);
            }
            millis.add(1000 * Samples.secondsSince(start));
        }
        return millis;
    }
}
