package stromvkg.formats.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stromvkg.formats.document.DataTable;
import stromvkg.formats.report.Chart.Measure;
import stromvkg.formats.text.Text;
import stromvkg.rules.backtest.BacktestResult;
import stromvkg.rules.backtest.BacktestResult.Period;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.QuarterHour;

/** A back-test for people. */
public final class BacktestReport {
    private static final String PER_RMW = "€/rMW/a";

    private BacktestReport() {}

    /** {@code warnings} are those of the input files. */
    public static Report of(BacktestResult result, List<Finding> warnings) {
        List<Report.Section> sections = new ArrayList<>(List.of(year(result), months(result)));
        if (result.metered() != null) {
            sections.add(metered(result.metered()));
            sections.add(indicators(result.periods()));
        }
        sections.add(securities(result));
        String offer = "%s, %s MW × %s = %s rMW, at %s %s. Rulebook %s."
                .formatted(
                        result.technology().code(),
                        Shown.text(result.nominalMw()),
                        Shown.text(result.factor()),
                        Shown.text(result.reducedMw()),
                        Shown.text(result.bidValue()),
                        PER_RMW,
                        result.rulebook().code());
        return new Report(
                "Back-test " + result.year(),
                offer,
                Stream.concat(warnings.stream(), result.warnings().stream()).toList(),
                sections);
    }

    private static Report.Section year(BacktestResult result) {
        return new Report.Section(
                "The year",
                "For a plant that delivers what it owes. Premiums and the plant's own market revenue are not counted.",
                List.of(),
                figures()
                        .row("High-price quarter-hours", result.highPriceQuarterHours(), null)
                        .row("Remuneration", result.remuneration(), "€")
                        .row("Clawback", result.clawback(), "€")
                        .row("Clawback per rMW", result.clawbackPerRmw(), "€/rMW")
                        .row("Net", result.net(), "€")
                        .row("Break-even bid value", orNone(result.breakEvenBidValue()), PER_RMW)
                        .row("Shortfall payments at worst", result.maxShortfallPayments(), "€")
                        .row("Net with these payments", result.worstCaseNet(), "€")
                        .row("Limit of payments and function penalty", result.stopLoss(), "€"));
    }

    private static Report.Section months(BacktestResult result) {
        DataTable table = DataTable.of(
                "Month", "High-price quarter-hours", "Clawback €", "Cap €/rMW", "Shortfall payment at worst €");
        result.periods()
                .forEach(month -> table.row(
                        month.month(),
                        month.highPriceQuarterHours(),
                        month.clawback(),
                        month.cap(),
                        month.maxShortfallPayment()));
        table.row(
                "Total",
                result.highPriceQuarterHours(),
                result.clawback(),
                Money.sum(result.periods().stream().map(Period::cap)),
                result.maxShortfallPayments());
        return new Report.Section(
                "Month by month",
                "",
                List.of(
                        Chart.single(
                                "High-price quarter-hours",
                                result.periods(),
                                BacktestReport::label,
                                month -> BigDecimal.valueOf(month.highPriceQuarterHours())),
                        Chart.grouped(
                                "Costs in €",
                                result.periods(),
                                BacktestReport::label,
                                List.of(
                                        new Measure<Period>(
                                                "Clawback",
                                                month -> month.clawback().euros()),
                                        new Measure<Period>(
                                                "Shortfall payment at worst",
                                                month -> month.maxShortfallPayment()
                                                        .euros())))),
                table);
    }

    private static Report.Section metered(BacktestResult.Metered metered) {
        QuarterHour start = metered.functionTestStart();
        return new Report.Section(
                "As the plant ran",
                "The clearing price depends on all other providers. Here a shortfall costs the plant's own cap, and a surplus earns nothing.",
                List.of(),
                figures()
                        .row("Best function-test window starts", start == null ? "none" : start.local(), null)
                        .row("Proved capacity", metered.provedRmw(), "rMW")
                        .row("Function penalty", metered.functionPenalty(), "€")
                        .row("Shortfall payments at the cap", metered.shortfallPaymentsAtCap(), "€")
                        .row("Net", metered.net(), "€")
                        .row("Break-even bid value", orNone(metered.breakEvenBidValue()), PER_RMW));
    }

    private static Report.Section indicators(List<Period> months) {
        DataTable table =
                DataTable.of("Month", "Indicator", "Shortfall rMW", "Surplus rMW", "Shortfall payment at the cap €");
        months.forEach(month -> table.row(
                month.month(),
                month.indicator(),
                month.shortfallRmw(),
                month.surplusRmw(),
                month.shortfallPaymentAtCap()));
        return new Report.Section(
                "Availability",
                "1 means that the plant delivered what it owed. A month without a high-price quarter-hour has no indicator.",
                List.of(Chart.single("Indicator", months, BacktestReport::label, Period::indicator)),
                table);
    }

    private static Report.Section securities(BacktestResult result) {
        DataTable table = DataTable.of("Security", "Amount €", "Section");
        BiConsumer<String, Money> row = (name, amount) -> table.row(
                name,
                amount,
                result.derivations().stream()
                        .filter(step -> Text.key(step.name()).equals(Text.key(name)))
                        .findFirst()
                        .map(Derivation::section)
                        .orElse(null));
        row.accept("Bid security", result.securities().bidSecurity());
        row.accept("Realisation security", result.securities().realisationSecurity());
        row.accept("Performance security", result.securities().performanceSecurity());
        return new Report.Section(
                "Securities to post", "For a " + result.termYears() + "-year term.", List.of(), table);
    }

    private static DataTable figures() {
        return DataTable.of("Figure", "Value", "Unit");
    }

    private static Object orNone(@Nullable Money value) {
        return value == null ? "none" : value;
    }

    private static String label(Period month) {
        return Chart.monthLabel(month.month());
    }
}
