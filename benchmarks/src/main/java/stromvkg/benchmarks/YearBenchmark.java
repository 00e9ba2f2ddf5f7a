package stromvkg.benchmarks;

import java.time.Instant;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.security.Role;
import stromvkg.formats.cases.AuctionCase;
import stromvkg.formats.cases.MarketCase;
import stromvkg.launcher.settle.CaseSettlement;
import stromvkg.launcher.up.Services;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.RoundKind;
import stromvkg.rules.settlement.YearResult;

/**
 * A whole market through the services, from registration to the year's statements, at a multiple of the size that the
 * ministry expects. Then every projection is rebuilt. Before and after, the result must be that of {@code settle}.
 */
record YearBenchmark(String name, int multiple) implements Benchmark {
    private static final int BIDS = 880;
    private static final int BIDS_PER_BIDDER = 10;

    @Override
    public void run(Bench bench, Report report) throws Exception {
        int bids = bench.scaled(BIDS * multiple);
        AuctionCase auctions = new Fleet(bench.seed(), bids, Math.max(1, bids / BIDS_PER_BIDDER))
                .withRound(RoundKind.CAPACITY, bids / 2)
                .auctions();
        GeneratedYear year = new GeneratedYear(bench.seed(), auctions, Fleet.MARKET.firstDeliveryYear());
        MarketCase market = year.market(year);
        YearResult expected = CaseSettlement.of(market).yearResult();
        try (RunningPlatform platform = new RunningPlatform(bench)) {
            double seconds = Samples.seconds(() -> platform.play(market, Instant.MAX, bench.progress()));
            check(platform, expected);
            report.fact(name + "Bids", bids);
            report.fact(name + "Awards", expected.obligations().size());
            report.figure(name + "Seconds", seconds);
            platform.peakMb().ifPresent(peak -> report.figure(name + "PeakMemoryMb", peak));
            bench.say("played in %.1f s", seconds);
            if (multiple == 1) {
                rebuild(bench, platform, expected, report);
            }
        }
    }

    private static void rebuild(Bench bench, RunningPlatform platform, YearResult expected, Report report) {
        ApiClient administrator = platform.stage().as(Caller.staff("administrator", Role.ADMINISTRATOR));
        Samples seconds = new Samples();
        long events = 0;
        for (int run = 0; run < bench.runs(); run++) {
            long start = System.nanoTime();
            events = Services.ALL.stream()
                    .mapToLong(service -> administrator
                            .post("/api/v1/operations/" + service.name() + "/rebuild")
                            .json()
                            .get("events")
                            .asLong())
                    .sum();
            bench.say("rebuilt from %d events in %.1f s", events, seconds.add(Samples.secondsSince(start)));
            check(platform, expected);
        }
        report.fact("rebuildEvents", events);
        report.figure("rebuildSeconds", seconds);
    }

    private static void check(RunningPlatform platform, YearResult expected) {
        YearResult played = platform.stage()
                .auditor()
                .get("/api/v1/backoffice/settlement/years/{}", expected.startYear())
                .as(YearResult.class);
        Map<BidId, YearResult.BidResult> byBid =
                played.obligations().stream().collect(Collectors.toMap(YearResult.BidResult::bid, bid -> bid));
        Benchmark.require(
                byBid.size() == expected.obligations().size(),
                expected.obligations().size() + " obligations");
        requireSame(expected.periods(), played.periods());
        expected.obligations().forEach(bid -> requireSame(bid, byBid.get(bid.bid())));
    }

    private static void requireSame(Object offline, @Nullable Object played) {
        Benchmark.require(offline.equals(played), offline + " as offline, not " + played);
    }
}
