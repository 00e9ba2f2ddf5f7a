package stromvkg.formats.cases;

import static stromvkg.formats.cases.CaseWriter.cells;

import java.time.YearMonth;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stromvkg.rules.availability.BaselineMethod;
import stromvkg.rules.availability.WindowChoice;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.obligation.Transfer;
import stromvkg.rules.prices.IntradayMethod;

/** A term as the rows that {@link TermTables} reads. */
final class TermRows {
    record Rows(TermTable table, List<List<String>> rows) {}

    private TermRows() {}

    /** The tables that have any row. */
    static List<Rows> of(CaseTerm term, AuctionCase auctions) {
        return Stream.of(
                        new Rows(
                                TermTable.TRANSFERS,
                                term.transfers().entrySet().stream()
                                        .flatMap(named -> transfer(named.getKey(), named.getValue(), auctions))
                                        .toList()),
                        new Rows(
                                TermTable.INDICATIVE_BIDS,
                                term.indicativeBids().stream()
                                        .flatMap(bid -> bid.nominalMw().entrySet().stream()
                                                .map(offer -> cells(
                                                        bid.bid(),
                                                        offer.getKey(),
                                                        offer.getValue(),
                                                        months(bid.months()),
                                                        window(bid.functionTest()))))
                                        .toList()),
                        new Rows(
                                TermTable.FORCE_MAJEURE,
                                term.forceMajeure().stream()
                                        .map(event -> cells(
                                                event.plant(),
                                                event.span().start(),
                                                event.span().end(),
                                                event.share(),
                                                event.cause()))
                                        .toList()),
                        new Rows(
                                TermTable.OUTAGES,
                                term.outages().stream()
                                        .map(outage -> cells(outage.plant(), months(outage.months())))
                                        .toList()),
                        new Rows(
                                TermTable.FUNCTION_TESTS,
                                term.functionTests().stream()
                                        .map(test ->
                                                cells(test.bid(), test.year().startYear(), window(test.window())))
                                        .toList()),
                        new Rows(
                                TermTable.ENDINGS,
                                term.endings().stream()
                                        .map(ending -> cells(ending.bid(), ending.from(), ending.repayment()))
                                        .toList()),
                        new Rows(
                                TermTable.METHODS,
                                term.methods().stream().map(TermRows::methods).toList()))
                .filter(rows -> !rows.rows().isEmpty())
                .toList();
    }

    private static Stream<List<String>> transfer(String name, Transfer transfer, AuctionCase auctions) {
        List<PlantId> leaving = transfer.leavingPlants();
        List<Transfer.Replacement> replacements = transfer.replacements();
        return IntStream.range(0, Math.max(1, Math.max(leaving.size(), replacements.size())))
                .mapToObj(row -> cells(
                        name,
                        transfer.obligation(),
                        transfer.from().startYear(),
                        transfer.acquirer() == null ? null : auctions.nameOf(transfer.acquirer()),
                        transfer.reducedMw(),
                        row < leaving.size() ? leaving.get(row) : null,
                        row < replacements.size() ? replacements.get(row).plant() : null,
                        row < replacements.size() ? replacements.get(row).reducedMw() : null));
    }

    private static List<String> methods(CaseTerm.Methods methods) {
        IntradayMethod intraday = methods.intraday();
        BaselineMethod baseline = methods.baseline();
        return cells(
                methods.from().startYear(),
                intraday == null ? null : intraday.index(),
                intraday == null ? null : intraday.highPriceMargin(),
                intraday == null ? null : intraday.restMargin(),
                baseline == null ? null : baseline.comparableDays(),
                baseline == null ? null : baseline.highestLoads());
    }

    private static String months(List<YearMonth> months) {
        return months.stream().map(YearMonth::toString).collect(Collectors.joining(" "));
    }

    private static String window(WindowChoice window) {
        if (window instanceof WindowChoice.Declared declared) {
            return declared.start().local();
        }
        return window instanceof WindowChoice.Best ? "best" : "";
    }
}
