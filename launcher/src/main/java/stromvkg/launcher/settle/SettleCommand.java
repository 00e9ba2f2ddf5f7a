package stromvkg.launcher.settle;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import stromvkg.formats.cases.CaseReader;
import stromvkg.formats.cases.MarketCase;
import stromvkg.formats.report.SettlementReport;
import stromvkg.launcher.console.ReadingsText;
import stromvkg.launcher.console.ReportFiles;
import stromvkg.launcher.console.Terminal;
import stromvkg.rules.availability.Detail;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.settlement.YearResult;

/** Clears a case, then settles a delivery year, offline. */
@Command(name = "settle", description = "Clears a case, then settles a delivery year, offline.")
public final class SettleCommand implements Runnable {
    @Mixin
    private final Terminal terminal = new Terminal();

    @Parameters(paramLabel = "CASE", description = "The folder of the case.")
    private Path folder = Path.of("");

    @Option(names = "--json", description = "Prints JSON instead of tables.")
    private boolean json;

    @Mixin
    private final ReportFiles reportFiles = new ReportFiles();

    @Mixin
    private final YearOption year = new YearOption();

    @Option(names = "--explain", paramLabel = "BID", description = "Shows how this bid's amounts came about.")
    private @Nullable String explain;

    @Option(
            names = "--depth",
            paramLabel = "N",
            description = "The levels of an explanation to print as text; 3 by default. JSON has all.")
    private int depth = 3;

    @Override
    public void run() {
        MarketCase market = CaseReader.read(folder);
        if (!market.hasDelivery()) {
            throw Refusal.invalid(Finding.of(
                            "no-prices", "The case has no day-ahead prices, so there is no year to settle.")
                    .at(folder.resolve("prices").toString())
                    .withRemedy("Put the year's prices into this folder, or run \"clear\" for the auctions alone."));
        }
        CaseSettlement settled =
                CaseSettlement.of(market, year.in(market), explain == null ? null : Detail.QUARTER_HOURS);
        terminal.warn(settled.warnings());
        reportFiles.write(
                terminal,
                () -> SettlementReport.of(
                        market.market().rulebook(),
                        settled.clearing().rounds(),
                        settled.yearResult(),
                        settled.warnings()));
        if (explain != null) {
            explain(settled, explain);
        } else if (json) {
            terminal.json(settled.result());
        } else {
            terminal.println(YearTables.of(settled.yearResult()));
            terminal.println("\n"
                    + ReadingsText.line(
                            market.market().readingsOf(settled.year().year())));
        }
    }

    private void explain(CaseSettlement settled, String bid) {
        YearResult result = settled.yearResult();
        YearResult.BidResult figures = Stream.concat(result.obligations().stream(), result.indicativeBids().stream())
                .filter(candidate -> candidate.bid().value().equals(bid))
                .findFirst()
                .orElseThrow(() -> Refusal.invalid(Finding.of(
                                "unknown-bid",
                                "No obligation or indicative bid " + bid + " takes part in " + result.startYear() + ".")
                        .at("--explain")));
        List<Derivation> derivations = settled.explain(figures.bid());
        if (json) {
            terminal.json(derivations);
        } else {
            terminal.println(YearTables.months(figures));
            derivations.forEach(derivation -> terminal.println("\n" + YearTables.tree(derivation, depth)));
        }
    }
}
