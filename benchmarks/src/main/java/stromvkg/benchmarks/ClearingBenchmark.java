package stromvkg.benchmarks;

import java.util.List;
import java.util.stream.Stream;
import stromvkg.formats.cases.AuctionCase;
import stromvkg.launcher.clear.CaseClearing;
import stromvkg.rules.auction.RoundResult;
import stromvkg.rules.market.RoundKind;

/**
 * Clears 100,000 bids and 10,000, once in a long-duration round with its south bonus and once in a capacity round. It
 * times the rules alone, in this JVM when it is warm: the start of a process would flatter the growth.
 */
final class ClearingBenchmark implements Benchmark {
    private static final int BIDS = 10_000;
    private static final int BIDS_PER_BIDDER = 10;
    private static final int WARM_UP_RUNS = 2;
    private static final int TENFOLD = 10;

    @Override
    public void run(Bench bench, Report report) throws Exception {
        int bids = bench.scaled(BIDS);
        List<AuctionCase> small = rounds(bench, bids);
        List<AuctionCase> large = rounds(bench, TENFOLD * bids);
        Samples smallSeconds = new Samples();
        Samples largeSeconds = new Samples();
        for (int run = -WARM_UP_RUNS; run < 2 * bench.runs() - 1; run++) {
            // Ten small ones in a row, so that both sizes bear their share of garbage collection.
            double ofSmall = secondsPerRound(small, TENFOLD);
            double ofLarge = secondsPerRound(large, 1);
            if (run >= 0) {
                bench.say("%.3f s and %.3f s", smallSeconds.add(ofSmall), largeSeconds.add(ofLarge));
            }
        }
        report.ratio(Target.CLEARING_GROWTH, largeSeconds, smallSeconds);
        report.figure("clearingSeconds", largeSeconds);
        report.figure("clearingTenthSeconds", smallSeconds);
    }

    private static List<AuctionCase> rounds(Bench bench, int bids) {
        return Stream.of(RoundKind.LONG_DURATION, RoundKind.CAPACITY)
                .map(kind -> new Fleet(bench.seed(), bids, bids / BIDS_PER_BIDDER)
                        .withRound(kind, bids / 2)
                        .auctions())
                .toList();
    }

    private static double secondsPerRound(List<AuctionCase> rounds, int repeats) throws Exception {
        System.gc();
        double seconds = 0;
        for (int repeat = 0; repeat < repeats; repeat++) {
            for (AuctionCase round : rounds) {
                long start = System.nanoTime();
                RoundResult result = CaseClearing.of(round).rounds().get(0);
                seconds += Samples.secondsSince(start);
                Benchmark.require(
                        result.bids().size() == round.bids().size()
                                && result.awardedRmw().compareTo(result.volumeRmw()) >= 0,
                        "a result for every bid, and the volume filled");
            }
        }
        return seconds / repeats / rounds.size();
    }
}
