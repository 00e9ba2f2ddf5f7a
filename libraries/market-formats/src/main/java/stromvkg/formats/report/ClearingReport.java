package stromvkg.formats.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stromvkg.formats.document.DataTable;
import stromvkg.rules.auction.BidResult;
import stromvkg.rules.auction.RoundResult;
import stromvkg.rules.common.Finding;
import stromvkg.rules.rulebook.Rulebook;

/** Cleared rounds for people: a summary, then each round's merit order. */
public final class ClearingReport {
    private ClearingReport() {}

    public static Report of(Rulebook rulebook, List<RoundResult> rounds, List<Finding> warnings) {
        return new Report(
                "Auction results",
                "Rulebook " + rulebook.code() + ".",
                warnings,
                Stream.concat(Stream.of(summary(rounds)), rounds.stream().map(ClearingReport::round))
                        .toList());
    }

    static Report.Section summary(List<RoundResult> rounds) {
        DataTable table = DataTable.of(
                "Round",
                "Kind",
                "Bid date",
                "Bids",
                "Awards",
                "Volume rMW",
                "Awarded rMW",
                "Counted rMW",
                "Lowest €/rMW/a",
                "Highest €/rMW/a");
        rounds.forEach(round -> table.row(
                round.round(),
                round.kind().code(),
                round.bidDate(),
                round.bids().size(),
                round.bids().stream().filter(BidResult::isAwarded).count(),
                round.volumeRmw(),
                round.awardedRmw(),
                round.countedRmw(),
                round.lowestPrice(),
                round.highestPrice()));
        return new Report.Section(
                "Rounds",
                "",
                List.of(Chart.grouped(
                        "Volume in rMW",
                        rounds,
                        round -> round.round().value(),
                        List.of(
                                new Chart.Measure<RoundResult>(
                                        "On offer", round -> round.volumeRmw().mw()),
                                new Chart.Measure<RoundResult>(
                                        "Awarded", round -> round.awardedRmw().mw())))),
                table);
    }

    private static Report.Section round(RoundResult round) {
        DataTable table = DataTable.of(
                "Rank",
                "Bid",
                "Bidder",
                "rMW",
                "€/rMW/a",
                "Years",
                "Status",
                "Notes",
                "Bid security €",
                "Realisation security €",
                "Performance security €");
        round.bids()
                .forEach(bid -> table.row(
                        bid.rank(),
                        bid.bid(),
                        bid.bidder(),
                        bid.reducedMw(),
                        bid.price(),
                        bid.termYears(),
                        bid.status().code(),
                        bid.hasSouthBonus()
                                ? "south bonus"
                                : bid.findings().stream()
                                        .map(ground -> ground.code() + " (" + ground.section() + ")")
                                        .distinct()
                                        .collect(Collectors.joining(", ")),
                        bid.bidSecurity(),
                        bid.realisationSecurity(),
                        bid.performanceSecurity()));
        String readings = round.readings().stream()
                .filter(RoundResult.ReadingEffect::decidedWinners)
                .map(effect -> " A reading decided the winners: " + effect.text())
                .collect(Collectors.joining());
        return new Report.Section(
                "Round " + round.round(),
                Shown.text(round.volumeRmw()) + " rMW on offer." + readings,
                List.of(meritOrder(round)),
                table);
    }

    private static Chart meritOrder(RoundResult round) {
        List<Chart.Bar> bars = new ArrayList<>();
        BigDecimal sum = BigDecimal.ZERO;
        for (BidResult bid : round.bids().stream()
                .filter(each -> each.rank() != null)
                .sorted(Comparator.comparing(each -> Objects.requireNonNull(each.rank())))
                .toList()) {
            bars.add(new Chart.Bar(
                    sum,
                    bid.reducedMw().mw(),
                    bid.price().euros(),
                    !bid.isAwarded() ? 2 : bid.hasSouthBonus() ? 1 : 0,
                    bid.bid() + ": " + Shown.text(bid.reducedMw()) + " rMW at " + Shown.text(bid.price()) + " €"));
            sum = sum.add(bid.reducedMw().mw());
        }
        Map<BigDecimal, String> labels = new TreeMap<>();
        for (BigDecimal tick = BigDecimal.ZERO; tick.compareTo(sum) <= 0; tick = tick.add(Chart.step(sum))) {
            labels.put(tick, Shown.text(tick) + " rMW");
        }
        return new Chart(
                "Valid bids by rank, in €/rMW/a",
                List.of("Awarded", "Awarded with the south bonus", "Not awarded"),
                bars,
                labels,
                sum);
    }
}
