package stromvkg.launcher.curtailment;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import stromvkg.formats.curtailment.CurtailmentCase;
import stromvkg.formats.curtailment.CurtailmentCaseReader;
import stromvkg.formats.text.Faults;
import stromvkg.launcher.console.TextTable;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;
import stromvkg.rules.curtailment.MeritOrder;
import stromvkg.rules.curtailment.ReliefRegion;
import stromvkg.rules.curtailment.ReliefUnitId;
import stromvkg.rules.curtailment.UnitMonth;
import stromvkg.rules.curtailment.UnitResult;
import stromvkg.rules.curtailment.UnitTerms;

/** A case's month, allocated and settled by the rules that the service uses. */
final class CaseMonth {
    private final CurtailmentCase input;
    private final Map<ReliefUnitId, Series> allocated = new HashMap<>();
    private final List<UnitResult> results = new ArrayList<>();
    private final List<Finding> warnings;

    private CaseMonth(CurtailmentCase input) {
        this.input = input;
        warnings = new ArrayList<>(input.warnings());
    }

    static CaseMonth of(Path path) {
        CaseMonth month = new CaseMonth(CurtailmentCaseReader.read(path));
        month.input.volumes().forEach(month::allocate);
        month.settleAll(CurtailmentCaseReader.folderOf(path));
        return month;
    }

    static String title(YearMonth month) {
        return "§ 13k EnWG, " + month + ". Amounts in EUR.";
    }

    static TextTable table(List<UnitResult> results) {
        TextTable table = new TextTable(
                "Unit", "Region", "Allocated MWh", "Used MWh", "Refund", "Ramps", "Compensation", "Penalty", "Net");
        results.forEach(unit -> table.row(
                unit.unit(),
                unit.region(),
                toKwh(unit.allocatedMwh()),
                toKwh(unit.usedMwh()),
                unit.refund(),
                unit.rampRefund(),
                unit.compensation(),
                unit.penalty(),
                unit.net()));
        table.row(
                "Total",
                null,
                toKwh(results.stream().map(UnitResult::allocatedMwh).reduce(BigDecimal.ZERO, BigDecimal::add)),
                toKwh(results.stream().map(UnitResult::usedMwh).reduce(BigDecimal.ZERO, BigDecimal::add)),
                Money.sum(results.stream().map(UnitResult::refund)),
                Money.sum(results.stream().map(UnitResult::rampRefund)),
                Money.sum(results.stream().map(UnitResult::compensation)),
                Money.sum(results.stream().map(UnitResult::penalty)),
                Money.sum(results.stream().map(UnitResult::net)));
        return table;
    }

    CurtailmentCase input() {
        return input;
    }

    List<UnitResult> results() {
        return results;
    }

    List<Finding> warnings() {
        return warnings;
    }

    /** A case takes every refusal above the price cap as proved. */
    UnitMonth settle(UnitTerms unit) {
        return UnitMonth.settle(
                input.prices(),
                unit,
                allocated.getOrDefault(unit.unit(), Series.EMPTY),
                input.meter(unit.unit()),
                quarterHour -> true);
    }

    private static BigDecimal toKwh(BigDecimal mwh) {
        return Decimals.round(mwh, 3);
    }

    private void allocate(ReliefRegion region, Series volume) {
        List<MeritOrder.Offer> offers = input.units().stream()
                .filter(unit -> unit.region().tenderedAs() == region)
                .map(unit -> unit.offer(input.prices().limits(), input.potential(unit.unit())))
                .toList();
        allocated.putAll(MeritOrder.allocate(Span.ofMonth(input.month()), volume, offers));
    }

    private void settleAll(Path folder) {
        Faults faults = new Faults();
        for (UnitTerms unit : input.units()) {
            try {
                UnitMonth month = settle(unit);
                results.add(month.result());
                month.warnings()
                        .forEach(warning ->
                                warnings.add(warning.at(folder.resolve("meters").toString())));
            } catch (Refusal refusal) {
                refusal.findings()
                        .forEach(gap -> faults.add(
                                gap.at(folder.resolve(gap.code().equals("missing-price") ? "prices" : "id-aep")
                                        .toString())));
            }
        }
        faults.refuseIfAny();
    }
}
