package stromvkg.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.YearMonth;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import stromvkg.formats.cases.AuctionCase;
import stromvkg.formats.json.Json;
import stromvkg.formats.series.Channel;
import stromvkg.formats.series.MeterReader;
import stromvkg.formats.series.SeriesOptions;
import stromvkg.formats.text.InputFile;
import stromvkg.launcher.clear.CaseClearing;
import stromvkg.rules.common.Span;
import stromvkg.rules.market.RoundKind;

class BenchmarksTest {
    static Samples samples(double... values) {
        Samples samples = new Samples();
        Arrays.stream(values).forEach(samples::add);
        return samples;
    }

    static GeneratedYear year(long seed, AuctionCase auctions) {
        return new GeneratedYear(seed, auctions, Fleet.MARKET.firstDeliveryYear());
    }

    @Test
    void theMedianIgnoresAnOutlierAndAPercentileIsAMeasuredValue() {
        assertThat(samples(3, 90, 1).median()).isEqualTo(3);
        assertThat(samples(4, 1, 2, 90).median()).isEqualTo(3);
        assertThat(samples(IntStream.rangeClosed(1, 200).asDoubleStream().toArray())
                        .percentile(99))
                .isEqualTo(198);
    }

    @Test
    void aRatioIsOfMediansAndAMissIsCalledOne() {
        Report report = new Report();
        report.ratio(Target.BID_RATE, samples(100, 200, 900), samples(2_000));
        report.ratio(Target.INGEST_TIME, samples(1), samples(2));

        assertThat(Json.tree(report.json()).get("bidRateVsBareInsert").asString())
                .isEqualTo("0.1");
        assertThat(report.text())
                .containsPattern("bidRateVsBareInsert.* missed")
                .containsPattern("ingestTimeVsCopy.* met");
    }

    @Test
    void theCheapestHalfOfAFleetWins() {
        AuctionCase auctions =
                new Fleet(1, 40, 4).withRound(RoundKind.CAPACITY, 20).auctions();

        assertThat(CaseClearing.of(auctions).obligations()).hasSize(20);
    }

    @Test
    void aSeedGivesTheSameFileAndTheProductReadsItsValues() {
        AuctionCase auctions = new Fleet(1, 5, 1).auctions();
        Span month = Span.ofMonth(YearMonth.of(2032, 3));
        byte[] csv = year(1, auctions).csv(auctions.plants(), month);

        assertThat(csv)
                .isEqualTo(year(1, auctions).csv(auctions.plants(), month))
                .isNotEqualTo(year(2, auctions).csv(auctions.plants(), month));
        assertThat(MeterReader.read(new InputFile("month.csv", csv), SeriesOptions.NONE)
                        .channels())
                .extracting(Channel::series)
                .isEqualTo(auctions.plants().stream()
                        .map(plant ->
                                year(1, auctions).of(plant.id()).orElseThrow().slice(month))
                        .toList());
    }
}
