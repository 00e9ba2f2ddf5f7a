package stromvkg.formats.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import stromvkg.formats.document.DataTable;
import stromvkg.formats.report.Chart.Measure;
import stromvkg.rules.auction.RoundResult;
import stromvkg.rules.availability.MonthQuantities;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Money;
import stromvkg.rules.rulebook.Rulebook;
import stromvkg.rules.settlement.YearResult;
import stromvkg.rules.settlement.YearResult.BidResult;
import stromvkg.rules.settlement.YearResult.Period;

/** A settled year for people: the market's months, each bid's year, and each bid's months. */
public final class SettlementReport {
    private SettlementReport() {}

    public static Report of(Rulebook rulebook, List<RoundResult> rounds, YearResult year, List<Finding> warnings) {
        List<Report.Section> sections =
                new ArrayList<>(List.of(months(year.periods()), bids("Obligations", year.obligations())));
        if (!year.indicativeBids().isEmpty()) {
            sections.add(bids("Indicative bids", year.indicativeBids()));
        }
        sections.add(ClearingReport.summary(rounds));
        sections.add(bidMonths(Stream.concat(year.obligations().stream(), year.indicativeBids().stream())
                .toList()));
        return new Report(
                "Settlement " + year.startYear(),
                year.highPriceQuarterHours() + " high-price quarter-hours. Rulebook " + rulebook.code() + ".",
                warnings,
                sections);
    }

    private static Report.Section months(List<Period> months) {
        DataTable table = DataTable.of(
                "Month",
                "High-price quarter-hours",
                "Shortfall rMW",
                "Surplus rMW",
                "Clearing price €/rMW",
                "Payments €",
                "Premiums €",
                "Balance €");
        months.forEach(month -> table.row(
                month.month(),
                month.highPriceQuarterHours(),
                quantity(month.shortfallRmw()),
                quantity(month.surplusRmw()),
                month.clearingPrice(),
                month.shortfallPayments(),
                month.premiums(),
                month.balance()));
        Function<Period, String> label = month -> Chart.monthLabel(month.month());
        return new Report.Section(
                "The market by month",
                "",
                List.of(
                        Chart.single(
                                "High-price quarter-hours",
                                months,
                                label,
                                month -> BigDecimal.valueOf(month.highPriceQuarterHours())),
                        Chart.grouped(
                                "Quantities in rMW",
                                months,
                                label,
                                List.of(
                                        new Measure<Period>("Surplus", Period::surplusRmw),
                                        new Measure<Period>("Shortfall", Period::shortfallRmw)))),
                table);
    }

    private static Report.Section bids(String heading, List<BidResult> bids) {
        Map<String, Function<BidResult, Money>> amounts = new LinkedHashMap<>();
        amounts.put("Remuneration", BidResult::remuneration);
        amounts.put("Premiums", BidResult::premiums);
        amounts.put("Shortfall payments", bid -> bid.shortfallPayments().negate());
        amounts.put("Function penalty", bid -> bid.functionPenalty().negate());
        amounts.put("Clawback", bid -> bid.clawback().negate());
        amounts.put("Net", BidResult::net);
        Chart totals = Chart.single(
                "What providers get and pay in all, in €",
                List.copyOf(amounts.entrySet()),
                Map.Entry::getKey,
                amount -> Money.sum(bids.stream().map(amount.getValue())).euros());
        DataTable table = DataTable.of(
                "Bid",
                "Bidder",
                "rMW",
                "Proved rMW",
                "Remuneration €",
                "Premiums €",
                "Shortfall payments €",
                "Function penalty €",
                "Clawback €",
                "Net €",
                "Non-realisation penalty €");
        bids.forEach(bid -> table.row(
                bid.bid(),
                bid.bidder(),
                bid.reducedMw(),
                bid.provedRmw(),
                bid.remuneration(),
                bid.premiums(),
                bid.shortfallPayments(),
                bid.functionPenalty(),
                bid.clawback(),
                bid.net(),
                bid.nonRealisationPenalty()));
        return new Report.Section(
                heading, "The non-realisation penalty is no part of the net.", List.of(totals), table);
    }

    private static Report.Section bidMonths(List<BidResult> bids) {
        DataTable table = DataTable.of(
                "Bid", "Month", "Indicator", "Shortfall rMW", "Surplus rMW", "Payment €", "Premium €", "Clawback €");
        bids.forEach(bid -> bid.periods()
                .forEach(month -> table.row(
                        bid.bid(),
                        month.month(),
                        month.indicator(),
                        quantity(month.shortfallRmw()),
                        quantity(month.surplusRmw()),
                        month.shortfallPayment(),
                        month.premium(),
                        month.clawback())));
        return new Report.Section("Each bid by month", "", List.of(), table);
    }

    private static BigDecimal quantity(BigDecimal rmw) {
        return Decimals.round(rmw, MonthQuantities.PLACES);
    }
}
