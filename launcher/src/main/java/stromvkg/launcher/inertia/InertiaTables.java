package stromvkg.launcher.inertia;

import java.util.List;
import stromvkg.launcher.console.TextTable;
import stromvkg.launcher.play.Outcome;
import stromvkg.rules.common.Money;
import stromvkg.rules.inertia.InertiaResult;

/** A settled year, as {@code inertia} and {@code play} both print it. */
final class InertiaTables {
    private InertiaTables() {}

    static Outcome outcome(int year, List<InertiaResult> results) {
        TextTable table = new TextTable(
                "Unit", "Product", "Direction", "MWs", "Period", "Available", "Of", "Availability", "Remuneration");
        results.forEach(result -> table.row(
                result.unit(),
                result.product().code(),
                result.direction().code(),
                result.inertiaMws(),
                result.period().toString(),
                result.availableQuarterHours(),
                result.quarterHours(),
                result.availability(),
                result.remuneration()));
        table.row(
                "Total",
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                Money.sum(results.stream().map(InertiaResult::remuneration)));
        Outcome outcome = new Outcome();
        outcome.add("year", year, "Momentanreserve " + year + ". Time in quarter-hours, amounts in EUR before VAT.");
        outcome.add("units", results, table);
        return outcome;
    }
}
