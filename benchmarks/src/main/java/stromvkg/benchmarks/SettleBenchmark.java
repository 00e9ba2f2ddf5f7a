package stromvkg.benchmarks;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import stromvkg.embedded.PrivateFiles;
import stromvkg.formats.cases.AuctionCase;
import stromvkg.formats.cases.CaseBid;
import stromvkg.formats.cases.CaseWriter;
import stromvkg.formats.cases.PlantSeries;
import stromvkg.formats.json.Json;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Series;
import stromvkg.rules.market.Bid;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.market.RoundKind;
import stromvkg.rules.settlement.YearResult;

/** {@code settle} on 2,000 plant-years and on 200, beside DuckDB summing the high-price energy of the same files. */
final class SettleBenchmark implements Benchmark {
    /** As {@link CaseWriter} lays out a case. */
    static final int PLANTS_PER_FILE = 50;

    private static final int FILES = 4;
    private static final int TENFOLD = 10;

    /** A case on disk. */
    private record Written(Path folder, GeneratedYear year, AuctionCase auctions) {}

    @Override
    public void run(Bench bench, Report report) throws Exception {
        int plants = bench.scaled(FILES) * PLANTS_PER_FILE;
        Written small = write(bench, plants);
        Written large = write(bench, TENFOLD * plants);
        DuckDb duckDb =
                new DuckDb(bench, large.folder().resolve("meters"), large.year().highPriceQuarterHours());
        Samples smallSeconds = new Samples();
        Samples largeSeconds = new Samples();
        Samples duckDbSeconds = new Samples();
        for (int run = 0; run < 2 * bench.runs() - 1; run++) {
            bench.say(
                    "settle %.2f s, a tenth %.2f s, DuckDB %.2f s",
                    largeSeconds.add(settle(bench, large)),
                    smallSeconds.add(settle(bench, small)),
                    duckDbSeconds.add(duckDb.run()));
            checkBaseline(large, duckDb.sums());
        }
        report.ratio(Target.SETTLE_TIME, largeSeconds, duckDbSeconds);
        report.ratio(Target.SETTLE_GROWTH, largeSeconds, smallSeconds);
        report.fact("settlePlantYears", TENFOLD * plants);
        report.figure("settleSeconds", largeSeconds);
        report.figure("settleTenthSeconds", smallSeconds);
        report.figure("duckdbSeconds", duckDbSeconds);
    }

    private static Written write(Bench bench, int plants) throws IOException {
        AuctionCase auctions = new Fleet(bench.seed(), plants, plants / 10)
                .withRound(RoundKind.CAPACITY, plants)
                .auctions();
        GeneratedYear year = new GeneratedYear(bench.seed(), auctions, Fleet.MARKET.firstDeliveryYear());
        Path folder = bench.folder().resolve("case-" + plants);
        CaseWriter.write(year.market(PlantSeries.NONE), folder);
        Path meters = Files.createDirectory(folder.resolve("meters"));
        long bytes = 0;
        for (int from = 0; from < plants; from += PLANTS_PER_FILE) {
            byte[] csv = year.csv(
                    auctions.plants().subList(from, from + PLANTS_PER_FILE),
                    year.year().span());
            // Forced to disk, so that no run shares the machine with the writing.
            PrivateFiles.write(meters.resolve(from + ".csv"), new ByteArrayInputStream(csv));
            bytes += csv.length;
        }
        bench.say("wrote %d plant-years, %.0f MB", plants, bytes / 1e6);
        return new Written(folder, year, auctions);
    }

    private static double settle(Bench bench, Written written) throws Exception {
        Path output = bench.folder().resolve("settled.json");
        double seconds =
                bench.timeWhole(bench.product("-Xmx1g", List.of("settle", written.folder(), "--json")), output);
        checkProduct(
                written, Json.MAPPER.treeToValue(Json.MAPPER.readTree(output).get("year"), YearResult.class));
        return seconds;
    }

    /** Anlage 6 Nr. 3.1, worked out here from the generated values: mean output in the high-price time over rMW. */
    private static void checkProduct(Written written, YearResult result) {
        List<CaseBid> bids = written.auctions().bids();
        Map<BidId, YearResult.BidResult> settled =
                result.obligations().stream().collect(Collectors.toMap(YearResult.BidResult::bid, bid -> bid));
        Benchmark.require(settled.size() == bids.size(), "every plant settled");
        Map<YearMonth, List<QuarterHour>> highPrice =
                written.year().highPriceQuarterHours().stream().collect(Collectors.groupingBy(QuarterHour::month));
        for (CaseBid entry : bids) {
            Bid.Member member = entry.bid().members().get(0);
            if (!member.plant().technology().isEnergyLimited()) {
                Series output = written.year().of(member.plant().id()).orElseThrow();
                for (YearResult.BidPeriod month :
                        Objects.requireNonNull(settled.get(entry.bid().id())).periods()) {
                    List<QuarterHour> counted = Objects.requireNonNull(highPrice.get(month.month()));
                    BigDecimal expected = sum(output, counted)
                            .divide(
                                    member.reducedMw().mw().multiply(BigDecimal.valueOf(counted.size())),
                                    MathContext.DECIMAL64);
                    Benchmark.require(
                            month.indicator() != null
                                    && month.indicator()
                                                    .subtract(expected)
                                                    .abs()
                                                    .compareTo(month.indicator().ulp())
                                            <= 0,
                            "the indicator " + expected + " in " + month);
                }
            }
        }
    }

    private static void checkBaseline(Written written, Map<PlantId, BigDecimal> sums) {
        List<QuarterHour> highPrice = written.year().highPriceQuarterHours();
        for (PlantId plant : written.year().plants()) {
            BigDecimal expected =
                    sum(written.year().of(plant).orElseThrow(), highPrice).multiply(QuarterHour.HOURS);
            Benchmark.require(
                    expected.compareTo(sums.getOrDefault(plant, BigDecimal.ZERO)) == 0,
                    "DuckDB finds " + expected + " MWh for " + plant);
        }
    }

    private static BigDecimal sum(Series output, List<QuarterHour> quarterHours) {
        return Series.fromBillionths(quarterHours.stream()
                .mapToLong(each -> output.billionths(each.index()))
                .sum());
    }
}
