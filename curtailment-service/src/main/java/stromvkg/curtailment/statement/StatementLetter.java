package stromvkg.curtailment.statement;

import java.util.List;
import java.util.Optional;
import stromvkg.formats.document.DataTable;
import stromvkg.formats.document.Letter;
import stromvkg.formats.invoice.InvoiceLetter;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.curtailment.UnitResult;
import stromvkg.rules.curtailment.UnitYear;

/** A released statement as a German letter. */
final class StatementLetter {
    private StatementLetter() {}

    static Letter of(Statement statement) {
        Letter letter = InvoiceLetter.of(
                        "Abrechnung nach § 13k EnWG für "
                                + BillingPeriod.parse(statement.period()).german(),
                        statement.document())
                .heading("Grundlagen");
        Optional.ofNullable(statement.figures().month())
                .map(StatementLetter::quantities)
                .ifPresent(letter::table);
        Optional.ofNullable(statement.figures().year())
                .map(StatementLetter::quantities)
                .ifPresent(letter::table);
        if (!statement.figures().warnings().isEmpty()) {
            letter.text(
                    "Zu den Eingangsdaten dieser Abrechnung gibt es Hinweise, etwa auf fehlende Messwerte. Sie stehen auf der Plattform.");
        }
        return letter.text(
                "Die Herleitung jedes Betrags steht auf der Plattform. Es gilt das Umsetzungskonzept der Übertragungsnetzbetreiber zu § 13k EnWG.");
    }

    static String introduction(Statement statement, List<String> preceding) {
        String subject = "die Entlastungsanlage " + statement.unit() + " für "
                + BillingPeriod.parse(statement.period()).german();
        return preceding.isEmpty()
                ? "Nach § 13k EnWG rechnen wir " + subject + " ab."
                : "Die Grundlagen haben sich geändert. Wir rechnen für " + subject + " den Unterschied zu "
                        + String.join(", ", preceding) + " ab.";
    }

    private static DataTable quantities(UnitResult month) {
        return DataTable.of("Strommenge in der Entlastungsregion " + month.region(), "MWh")
                .row("Zugeteilt", month.allocatedMwh())
                .row("Davon verbraucht", month.usedMwh())
                .row("Davon nicht verbraucht", month.allocatedMwh().subtract(month.usedMwh()))
                .row("In Rampen verbraucht", month.rampMwh());
    }

    private static DataTable quantities(UnitYear year) {
        return DataTable.of("Größe", "Wert")
                .row("Gemeldete Verfügbarkeit (h)", year.availableHours())
                .row("Mindestverfügbarkeit (h)", Decimals.round(year.terms().requiredHours(), 2))
                .row("Lastspitze mit § 13k (MW)", year.peakWithMw())
                .row("Lastspitze ohne § 13k (MW)", year.peakWithoutMw())
                .row("Kompensation je MW (€)", Decimals.round(year.terms().ratePerMw(), 2));
    }
}
