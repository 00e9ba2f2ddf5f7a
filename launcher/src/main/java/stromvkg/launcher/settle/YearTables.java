package stromvkg.launcher.settle;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import stromvkg.launcher.console.Terminal;
import stromvkg.launcher.console.TextTable;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.settlement.YearResult;

/** A settled year as tables for people. */
public final class YearTables {
    private YearTables() {}

    public static String of(YearResult year) {
        List<String> parts = new ArrayList<>();
        parts.add("Delivery year " + year.startYear() + ": " + year.highPriceQuarterHours()
                + " high-price quarter-hours (HPV). Amounts in EUR.");
        parts.add(months(year).toString());
        parts.add(bids("Obligation", year.obligations()).toString());
        if (!year.indicativeBids().isEmpty()) {
            parts.add(bids("Indicative bid", year.indicativeBids()).toString());
        }
        List<YearResult.BidResult> late = year.obligations().stream()
                .filter(bid -> bid.nonRealisationPenalty().signum() != 0)
                .toList();
        if (!late.isEmpty()) {
            TextTable table = new TextTable("Obligation", "Non-realisation penalty (not in net)");
            late.forEach(bid -> table.row(bid.bid(), bid.nonRealisationPenalty()));
            parts.add(table.toString());
        }
        return String.join("\n\n", parts);
    }

    public static String months(YearResult.BidResult bid) {
        TextTable table =
                new TextTable("Month", "Indicator", "Shortfall rMW", "Surplus rMW", "Payment", "Premium", "Clawback");
        bid.periods()
                .forEach(month -> table.row(
                        month.month(),
                        month.indicator(),
                        quantity(month.shortfallRmw()),
                        quantity(month.surplusRmw()),
                        month.shortfallPayment(),
                        month.premium(),
                        month.clawback()));
        return table.toString();
    }

    /** A derivation as an indented tree, cut below the given depth. */
    public static String tree(Derivation derivation, int depth) {
        StringBuilder text = new StringBuilder();
        append(text, derivation, 0, depth);
        return text.toString().stripTrailing();
    }

    private static void append(StringBuilder text, Derivation step, int level, int depth) {
        String line = step.name()
                + (step.subject() == null ? "" : " " + step.subject())
                + " = " + step.value()
                + (step.unit() == null ? "" : " " + step.unit())
                + (step.formula() == null ? "" : "   " + step.formula())
                + (step.section() == null ? "" : "   (" + step.section() + ")")
                + (step.readings().isEmpty() ? "" : "   reading: " + String.join(", ", step.readings()));
        boolean cut = level == depth && !step.inputs().isEmpty();
        text.append("  ".repeat(level)).append(Terminal.printable(line)).append(cut ? "   [+]\n" : "\n");
        if (!cut) {
            step.inputs().forEach(input -> append(text, input, level + 1, depth));
        }
    }

    private static TextTable months(YearResult year) {
        TextTable table = new TextTable(
                "Month", "HPV", "Shortfall rMW", "Surplus rMW", "Price per rMW", "Payments", "Premiums", "Balance");
        year.periods()
                .forEach(month -> table.row(
                        month.month(),
                        month.highPriceQuarterHours(),
                        quantity(month.shortfallRmw()),
                        quantity(month.surplusRmw()),
                        month.clearingPrice(),
                        month.shortfallPayments(),
                        month.premiums(),
                        month.balance()));
        return table;
    }

    private static TextTable bids(String kind, List<YearResult.BidResult> bids) {
        TextTable table = new TextTable(
                kind, "rMW", "Proved", "Remuneration", "Premiums", "Payments", "Penalty", "Clawback", "Net");
        bids.forEach(bid -> table.row(
                bid.bid(),
                bid.reducedMw(),
                bid.provedRmw(),
                bid.remuneration(),
                bid.premiums(),
                bid.shortfallPayments(),
                bid.functionPenalty(),
                bid.clawback(),
                bid.net()));
        return table.row(
                "Total",
                ReducedMw.sum(bids.stream().map(YearResult.BidResult::reducedMw)),
                null,
                Money.sum(bids.stream().map(YearResult.BidResult::remuneration)),
                Money.sum(bids.stream().map(YearResult.BidResult::premiums)),
                Money.sum(bids.stream().map(YearResult.BidResult::shortfallPayments)),
                Money.sum(bids.stream().map(YearResult.BidResult::functionPenalty)),
                Money.sum(bids.stream().map(YearResult.BidResult::clawback)),
                Money.sum(bids.stream().map(YearResult.BidResult::net)));
    }

    private static BigDecimal quantity(BigDecimal rmw) {
        return Decimals.round(rmw, 6);
    }
}
