package stromvkg.settlement.document;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import stromvkg.formats.document.Citations;
import stromvkg.formats.document.DataTable;
import stromvkg.formats.document.German;
import stromvkg.formats.document.Letter;
import stromvkg.formats.invoice.Invoice;
import stromvkg.formats.invoice.InvoiceLetter;
import stromvkg.rules.availability.MonthQuantities;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.common.Money;
import stromvkg.rules.readings.ChosenReadings;
import stromvkg.rules.settlement.RateTable;
import stromvkg.rules.settlement.SettlementRules;
import stromvkg.rules.settlement.YearResult;
import stromvkg.settlement.setup.Issuer;
import stromvkg.settlement.setup.PositionKind;

/** A document in words: as a German letter, and as an electronic invoice. */
final class DocumentLetter {
    private final IssuedDocument document;
    private final Draft content;
    private final SettlementRules rules;
    private final boolean credit;

    DocumentLetter(IssuedDocument document, SettlementRules rules) {
        this.document = document;
        this.rules = rules;
        content = document.content();
        credit = content.gross().signum() > 0;
    }

    Letter letter() {
        Letter letter = InvoiceLetter.head(title(), invoice(), "Gebot");
        letter.text(introduction())
                .tableWithTotal(positions())
                .text("Positive Beträge stehen Ihnen zu, negative schulden Sie.")
                .heading("Zahlung");
        payment().forEach(letter::text);
        YearResult.BidResult figures = document.figures();
        if (figures != null) {
            letter.heading("Abrechnungsperioden mit Hochpreisviertelstunden (HPV)")
                    .table(months(figures))
                    .text(capacity(figures));
        }
        Map<String, String> readings = document.readings();
        if (readings != null) {
            letter.text("Zugrunde liegende Auslegung: " + ChosenReadings.inOneLine(readings) + ".");
        }
        return letter.text(
                "Die Herleitung jedes Betrags und die Versionen der Eingangsdaten stehen auf der Plattform unter der Nummer "
                        + document.number() + ". Paragraphen sind solche des StromVKG (Regelwerk "
                        + rules.rulebook().code() + ").");
    }

    Invoice invoice() {
        Issuer issuer = document.issuer();
        return new Invoice(
                document.number(),
                credit,
                document.issuedOn(),
                document.dueOn(),
                firstDay(),
                lastDay(),
                new Invoice.Party(issuer.name(), issuer.address(), issuer.email(), issuer.vatId()),
                new Invoice.Contact(issuer.contact(), issuer.phone()),
                document.recipient(),
                content.bid().value(),
                title() + ". " + introduction() + " " + String.join(" ", payment()),
                content.preceding(),
                document.paymentReference().value(),
                credit ? document.recipientIban() : issuer.iban(),
                Money.sum(document.setOffs().stream().map(IssuedDocument.SetOff::amount)),
                content.positions().stream()
                        .map(position -> new Invoice.Line(
                                position.german(),
                                credit ? position.amount() : position.amount().negate(),
                                position.vatPercent()))
                        .toList());
    }

    private String title() {
        if (content.about() != null) {
            return content.kind().german() + " zu " + content.about();
        }
        return content.kind().german() + " für "
                + (content.month() == null
                        ? "das Verpflichtungsjahr " + content.year()
                        : German.month(content.month()));
    }

    private String introduction() {
        String text = switch (content.kind()) {
            case CLAWBACK_NOTICE ->
                "Nach " + section("clawback-notice") + " teilen wir Ihnen den Preisspitzenausgleich des Monats mit.";
            case PROVISIONAL_STATEMENT ->
                "Nach " + section("provisional-statement")
                        + " rechnen wir das Verpflichtungsjahr aufgrund der bisher vorliegenden Daten vorläufig ab.";
            case FINAL_STATEMENT ->
                "Nach " + section("final-statement") + " rechnen wir das Verpflichtungsjahr endgültig ab.";
            case DIFFERENCE_STATEMENT ->
                "Die Grundlagen der Abrechnung haben sich geändert. Wir rechnen den Unterschied ab.";
            case INTEREST_NOTICE -> "Wir rechnen die Zinsen auf den Betrag aus " + content.about() + " ab.";
        };
        return content.preceding().isEmpty()
                ? text
                : text + " Bisherige Belege: " + String.join(", ", content.preceding()) + "; sie bleiben unverändert.";
    }

    private DataTable positions() {
        boolean first = content.preceding().isEmpty();
        DataTable table = first
                ? DataTable.of("Position", "Grundlage", "Betrag")
                : DataTable.of("Position", "Grundlage", "Neu", "Bisher", "Betrag");
        for (Position position : content.positions()) {
            String section = section(position.kind().rule());
            if (first) {
                table.row(position.german(), section, position.amount());
            } else {
                table.row(position.german(), section, position.total(), position.billedBefore(), position.amount());
            }
        }
        sumRow(table, "Nettobetrag", content.net());
        Invoice.taxes(content.positions().stream().map(Position::line).toList())
                .forEach(tax -> sumRow(
                        table,
                        "Umsatzsteuer " + German.number(tax.percent()) + " % auf " + German.money(tax.base()),
                        tax.amount()));
        sumRow(table, "Gesamtbetrag", content.gross());
        return table;
    }

    private static void sumRow(DataTable table, String label, Money amount) {
        Object[] cells = new Object[table.columns().size()];
        cells[0] = label;
        cells[cells.length - 1] = amount;
        table.row(cells);
    }

    private List<String> payment() {
        List<String> sentences = new ArrayList<>();
        Money left = credit ? content.gross() : content.gross().negate();
        for (IssuedDocument.SetOff setOff : document.setOffs()) {
            sentences.add(German.money(setOff.amount()) + " verrechnen wir mit " + setOff.number()
                    + (setOff.means() == Entry.Means.SET_OFF ? " (" + section("set-off") + ")." : "."));
            left = left.minus(setOff.amount());
        }
        if (left.signum() == 0) {
            sentences.add("Es ist nichts zu zahlen.");
            return sentences;
        }
        String amount = German.money(left) + " bis zum " + German.date(document.dueOn());
        sentences.add(
                credit
                        ? "Wir überweisen " + amount + " auf Ihr Konto " + document.recipientIban() + "."
                        : "Bitte überweisen Sie " + amount + " auf das Konto "
                                + document.issuer().iban() + " ("
                                + document.issuer().bic() + ") mit dem Verwendungszweck "
                                + document.paymentReference().spaced() + ".");
        if (credit
                && rules.mayWithhold()
                && content.amountOf(PositionKind.REMUNERATION).signum() > 0) {
            sentences.add(
                    "Solange eine verwertete Sicherheit nicht ergänzt ist, können wir die Kapazitätsvergütung zurückbehalten ("
                            + section("withholding") + ").");
        }
        IssuedDocument.InterestTerms interest = document.interest();
        if (interest != null) {
            boolean late = interest.rate() == RateTable.Kind.BASE_RATE;
            sentences.add("Ab dem " + German.date(interest.from()) + " wird der offene Betrag verzinst ("
                    + section(late ? "interest-margin" : "repayment") + ").");
        }
        return sentences;
    }

    private DataTable months(YearResult.BidResult figures) {
        DataTable table = DataTable.of(
                "Monat", "HPV", "Indikator", "Fehlmenge (rMW)", "Überschuss (rMW)", "Verrechnungspreis je rMW");
        for (YearResult.Period market : document.periods()) {
            figures.periods().stream()
                    .filter(own -> own.month().equals(market.month()) && market.highPriceQuarterHours() > 0)
                    .forEach(own -> table.row(
                            own.month(),
                            market.highPriceQuarterHours(),
                            own.indicator(),
                            Decimals.round(own.shortfallRmw().subtract(own.excusedRmw()), MonthQuantities.PLACES),
                            Decimals.round(own.surplusRmw(), MonthQuantities.PLACES),
                            market.clearingPrice()));
        }
        return table;
    }

    private String capacity(YearResult.BidResult figures) {
        return "Reduzierte Leistung: " + German.of(figures.reducedMw()) + " rMW"
                + (figures.provedRmw() == null
                        ? "."
                        : "; im Funktionsnachweis nachgewiesen: " + German.of(figures.provedRmw()) + " rMW.")
                + (figures.clawback().signum() == 0
                        ? ""
                        : " Der Preisspitzenausgleich des Jahres, " + German.money(figures.clawback())
                                + ", ist gesondert abgerechnet.");
    }

    private LocalDate firstDay() {
        return content.month() == null
                ? content.year().firstDay()
                : content.month().atDay(1);
    }

    private LocalDate lastDay() {
        return content.month() == null
                ? content.year().lastDay()
                : content.month().atEndOfMonth();
    }

    private String section(String rule) {
        return Citations.inGerman(rules.section(rule));
    }
}
