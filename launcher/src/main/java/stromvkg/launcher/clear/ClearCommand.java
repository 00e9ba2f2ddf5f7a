package stromvkg.launcher.clear;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import stromvkg.formats.cases.AuctionCase;
import stromvkg.formats.cases.CaseBid;
import stromvkg.formats.cases.CaseReader;
import stromvkg.formats.cases.CaseRound;
import stromvkg.formats.json.Json;
import stromvkg.formats.report.ClearingReport;
import stromvkg.launcher.console.ReadingsText;
import stromvkg.launcher.console.ReportFiles;
import stromvkg.launcher.console.Terminal;
import stromvkg.rules.auction.BidExplanation;
import stromvkg.rules.auction.BidResult;
import stromvkg.rules.auction.MarketClearing;
import stromvkg.rules.auction.RoundResult;
import stromvkg.rules.auction.RoundTerms;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.Bid;
import stromvkg.rules.market.Round;

/** Clears a case's rounds, offline. */
@Command(name = "clear", description = "Clears a case's rounds, offline.")
public final class ClearCommand implements Runnable {
    @Mixin
    private final Terminal terminal = new Terminal();

    @Parameters(paramLabel = "CASE", description = "The case's folder.")
    private Path folder = Path.of("");

    @Option(names = "--json", description = "Prints JSON instead of tables.")
    private boolean json;

    @Mixin
    private final ReportFiles reportFiles = new ReportFiles();

    @Option(names = "--explain", paramLabel = "BID", description = "Shows how each figure of this bid came about.")
    private @Nullable String explained;

    private record Result(List<RoundResult> rounds, Map<String, String> readings) {}

    private record Explanation(BidResult result, List<Derivation> derivations) {}

    @Override
    public void run() {
        AuctionCase auctions = CaseReader.auctions(folder);
        MarketClearing clearing = CaseClearing.of(auctions);
        terminal.warn(clearing.warnings());
        reportFiles.write(
                terminal,
                () -> ClearingReport.of(auctions.market().rulebook(), clearing.rounds(), clearing.warnings()));
        if (explained != null) {
            Explanation explanation = explain(auctions, clearing, explained);
            terminal.println(
                    json
                            ? Json.pretty(explanation)
                            : RoundTables.explanation(explanation.result(), explanation.derivations()));
        } else if (json) {
            terminal.json(
                    new Result(clearing.rounds(), auctions.market().readings().codes()));
        } else {
            terminal.println(RoundTables.of(clearing.rounds()));
            terminal.println("\n" + ReadingsText.line(auctions.market().readings()));
        }
    }

    private static Explanation explain(AuctionCase auctions, MarketClearing clearing, String id) {
        Bid bid = auctions.bids().stream()
                .map(CaseBid::bid)
                .filter(candidate -> candidate.id().value().equals(id))
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("bid", id));
        Round round = auctions.rounds().stream()
                .map(CaseRound::round)
                .filter(candidate -> candidate.id().equals(bid.round()))
                .findFirst()
                .orElseThrow();
        BidResult result = clearing.rounds().stream()
                .flatMap(cleared -> cleared.bids().stream())
                .filter(candidate -> candidate.bid().equals(bid.id()))
                .findFirst()
                .orElseThrow();
        return new Explanation(
                result, BidExplanation.of(RoundTerms.of(auctions.market().rulebook(), round), bid, result));
    }
}
