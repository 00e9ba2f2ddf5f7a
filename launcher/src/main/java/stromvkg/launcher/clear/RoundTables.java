package stromvkg.launcher.clear;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stromvkg.launcher.console.Terminal;
import stromvkg.launcher.console.TextTable;
import stromvkg.rules.auction.BidResult;
import stromvkg.rules.auction.Fate;
import stromvkg.rules.auction.RoundResult;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.market.BidId;

/** The results of rounds, for people. */
public final class RoundTables {
    private RoundTables() {}

    /** Each round's merit order, then the summary. */
    public static String of(List<RoundResult> rounds) {
        return Stream.concat(rounds.stream().map(RoundTables::meritOrder), Stream.of(summary(rounds)))
                .collect(Collectors.joining("\n\n"));
    }

    /** One line for each round. */
    public static String summary(List<RoundResult> rounds) {
        TextTable table = new TextTable(
                "Round",
                "Kind",
                "Bid date",
                "Bids",
                "Awards",
                "Volume rMW",
                "Awarded rMW",
                "Counted rMW",
                "Lowest €",
                "Highest €");
        for (RoundResult round : rounds) {
            table.row(
                    round.round(),
                    round.kind(),
                    round.bidDate(),
                    round.bids().size(),
                    round.bids().stream().filter(BidResult::isAwarded).count(),
                    round.volumeRmw(),
                    round.awardedRmw(),
                    round.countedRmw(),
                    round.lowestPrice(),
                    round.highestPrice());
        }
        return table.toString();
    }

    static String explanation(BidResult result, List<Derivation> derivations) {
        List<String> lines = new ArrayList<>(
                List.of("Bid " + result.bid() + ": " + result.status().code()));
        result.findings().forEach(ground -> lines.add("  " + ground.code() + ": " + ground.describe()));
        derivations.forEach(step -> outline(step, "  ", lines));
        return lines.stream().map(Terminal::printable).collect(Collectors.joining("\n"));
    }

    private static void outline(Derivation step, String indent, List<String> lines) {
        lines.add(indent + step.name() + around(" of ", step.subject(), "") + " = " + step.value()
                + around(" ", step.unit(), "")
                + around("  [", step.formula(), "]") + around("  (", step.section(), ")")
                + (step.readings().isEmpty() ? "" : "  reading: " + String.join(", ", step.readings())));
        step.inputs().forEach(input -> outline(input, indent + "  ", lines));
    }

    private static String around(String before, @Nullable String text, String after) {
        return text == null ? "" : before + text + after;
    }

    private static String meritOrder(RoundResult round) {
        TextTable table = new TextTable("Rank", "Bid", "Bidder", "rMW", "€/rMW/a", "Years", "Status", "Notes");
        for (BidResult bid : round.bids()) {
            table.row(
                    bid.rank(),
                    bid.bid(),
                    bid.bidder(),
                    bid.reducedMw(),
                    bid.price(),
                    bid.termYears(),
                    bid.status(),
                    notes(round, bid));
        }
        StringBuilder text = new StringBuilder("Round %s (%s, %s): %s rMW on offer\n"
                .formatted(round.round(), round.kind().code(), round.bidDate(), TextTable.text(round.volumeRmw())));
        text.append(round.bids().isEmpty() ? "There are no bids." : table.toString());
        round.readings().stream()
                .filter(RoundResult.ReadingEffect::decidedWinners)
                .forEach(effect -> text.append(
                        "\nThe reading %s decided the winners. %s Otherwise %s would win, and %s would lose."
                                .formatted(
                                        effect.reading().code(),
                                        effect.text(),
                                        names(effect.wouldWin()),
                                        names(effect.wouldLose()))));
        return text.toString();
    }

    private static String names(List<BidId> bids) {
        return bids.isEmpty() ? "no bid" : bids.stream().map(BidId::value).collect(Collectors.joining(", "));
    }

    private static String notes(RoundResult round, BidResult bid) {
        List<String> notes = new ArrayList<>(bid.findings().stream()
                .map(ground -> ground.code() + " (" + ground.section() + ")")
                .distinct()
                .toList());
        if (bid.status() == BidResult.Status.NOT_AWARDED && bid.fate() != Fate.VOLUME_EXHAUSTED) {
            notes.add(bid.fate().code());
        }
        if (bid.hasSouthBonus()) {
            notes.add("south bonus");
        }
        if (bid.bid().equals(round.limitBid())) {
            notes.add("limit bid");
        }
        if (bid.lot() != null) {
            notes.add("lot");
        }
        if (bid.isAwarded() && !bid.reducedMw().equals(bid.countedRmw())) {
            notes.add("counts " + bid.countedRmw() + " rMW");
        }
        return String.join(", ", notes);
    }
}
