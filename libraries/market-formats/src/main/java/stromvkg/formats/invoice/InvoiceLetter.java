package stromvkg.formats.invoice;

import java.util.List;
import stromvkg.formats.document.DataTable;
import stromvkg.formats.document.German;
import stromvkg.formats.document.Letter;
import stromvkg.formats.document.Letterhead;
import stromvkg.rules.common.Money;

/** An invoice or credit note as a German letter, to which its issuer may add tables of its own. */
public final class InvoiceLetter {
    private InvoiceLetter() {}

    /** Addresses, the invoice's note, its positions with VAT, and how it is paid. */
    public static Letter of(String title, Invoice invoice) {
        return head(title, invoice, "Ihre Referenz")
                .text(invoice.note())
                .tableWithTotal(positions(invoice))
                .text(payment(invoice));
    }

    /** Addresses and references alone. The label is that of the recipient's reference. */
    public static Letter head(String title, Invoice invoice, String referenceLabel) {
        Invoice.Party issuer = invoice.issuer();
        Invoice.Party recipient = invoice.recipient();
        Letter letter = new Letterhead(
                        List.of(issuer.name(), issuer.address().oneLine(), "USt-IdNr. " + issuer.vatId()),
                        Letterhead.fullAddressOf(recipient.name(), recipient.address()),
                        false)
                .begin(title, invoice.issuedOn())
                .fact(invoice.credit() ? "Gutschrift Nr." : "Rechnung Nr.", invoice.number())
                .fact(referenceLabel, invoice.recipientReference())
                .fact("Zeitraum", German.date(invoice.periodStart()) + " bis " + German.date(invoice.periodEnd()))
                .fact(
                        "Kontakt",
                        invoice.contact().name() + "\n" + invoice.contact().phone() + "\n" + issuer.email());
        if (recipient.vatId() != null) {
            letter.fact("Ihre USt-IdNr.", recipient.vatId());
        }
        return letter;
    }

    private static DataTable positions(Invoice invoice) {
        DataTable table = DataTable.of("Position", "Betrag");
        invoice.lines().forEach(line -> table.row(line.text(), line.net()));
        table.row("Nettobetrag", invoice.net());
        Invoice.taxes(invoice.lines())
                .forEach(tax -> table.row(
                        "Umsatzsteuer " + German.number(tax.percent()) + " % auf " + German.money(tax.base()),
                        tax.amount()));
        return table.row("Gesamtbetrag", invoice.net().plus(invoice.vat()));
    }

    private static String payment(Invoice invoice) {
        Money open = invoice.net().plus(invoice.vat()).minus(invoice.setOff());
        if (open.signum() == 0) {
            return "Es ist nichts zu zahlen.";
        }
        String amount = German.money(open) + " bis zum " + German.date(invoice.dueOn());
        return invoice.credit()
                ? "Wir überweisen " + amount + " auf Ihr Konto " + invoice.payeeIban() + "."
                : "Bitte überweisen Sie " + amount + " auf das Konto " + invoice.payeeIban()
                        + " mit dem Verwendungszweck " + invoice.paymentReference() + ".";
    }
}
