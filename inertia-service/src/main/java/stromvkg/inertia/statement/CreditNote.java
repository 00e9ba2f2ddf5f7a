package stromvkg.inertia.statement;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import stromvkg.events.prequalification.BidderRecorded;
import stromvkg.events.settlement.IssuerStated;
import stromvkg.formats.bank.BankAccount;
import stromvkg.formats.bank.PaymentOrder;
import stromvkg.formats.document.DataTable;
import stromvkg.formats.document.German;
import stromvkg.formats.document.Letter;
import stromvkg.formats.invoice.Invoice;
import stromvkg.formats.invoice.InvoiceLetter;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.common.Money;
import stromvkg.rules.inertia.InertiaDirection;
import stromvkg.rules.inertia.InertiaOffer;
import stromvkg.rules.inertia.InertiaProduct;
import stromvkg.rules.inertia.InertiaRemuneration;
import stromvkg.rules.inertia.InertiaResult;
import stromvkg.rules.inertia.InertiaRulebook;

/** A statement as a letter, an electronic invoice and a bank order. A correction that claims money back is an invoice. */
record CreditNote(
        String number,
        PeriodState state,
        StatementDraft figures,
        InertiaResult result,
        IssuerStated issuer,
        BidderRecorded provider,
        Instant at) {

    Invoice invoice() {
        LocalDate today = MarketTime.dayOf(at);
        List<Invoice.Line> lines = new ArrayList<>();
        lines.add(line("Vergütung Momentanreserve " + result.unit() + ", " + product(), figures.remuneration()));
        if (!preceding().isEmpty()) {
            lines.add(line(
                    "Bisher abgerechnet mit " + String.join(", ", preceding()),
                    figures.creditedBefore().negate()));
        }
        return new Invoice(
                number,
                isCredit(),
                today,
                InertiaRulebook.paymentDueOn(today),
                state.period().firstDay(),
                state.period().lastDay(),
                new Invoice.Party(issuer.name(), issuer.address(), issuer.email(), issuer.vatId()),
                new Invoice.Contact(issuer.contact(), issuer.phone()),
                new Invoice.Party(
                        provider.name(), provider.invoiceAddress(), provider.invoiceEmail(), provider.vatId()),
                state.offer().id(),
                note(),
                preceding(),
                number,
                isCredit() ? provider.iban() : issuer.iban(),
                Money.ZERO,
                lines);
    }

    Letter letter() {
        String title = (isCredit() ? "Gutschrift" : "Rückforderung") + " für Momentanreserve " + state.year();
        return InvoiceLetter.of(title, invoice())
                .fact("Ihre Steuernr.", provider.taxId())
                .heading("Berechnung")
                .table(basis())
                .heading("Verfügbarkeit nach Monaten")
                .tableWithTotal(months())
                .text("Die Herleitung und die Versionen der Zeitreihen stehen auf der Plattform unter der Nummer "
                        + number + ".");
    }

    Optional<PaymentOrder> paymentOrder() {
        PaymentOrder.Transfer transfer = new PaymentOrder.Transfer(
                number,
                new BankAccount(provider.name(), provider.iban(), provider.bic()),
                figures.gross(),
                "Momentanreserve " + state.year() + " " + number);
        PaymentOrder order = new PaymentOrder(
                number,
                at,
                invoice().dueOn(),
                new BankAccount(issuer.name(), issuer.iban(), issuer.bic()),
                List.of(transfer));
        return Optional.of(order).filter(each -> each.defects().isEmpty());
    }

    private boolean isCredit() {
        return figures.amount().signum() >= 0;
    }

    private List<String> preceding() {
        return state.statements().stream().map(IssuedStatement::number).toList();
    }

    private Invoice.Line line(String text, Money inProvidersFavour) {
        return new Invoice.Line(
                text, isCredit() ? inProvidersFavour : inProvidersFavour.negate(), figures.vatPercent());
    }

    private String note() {
        return "Die Verfügbarkeit von " + result.unit() + " betrug im Abrechnungszeitraum "
                + percent(result.availability())
                + "; das Produkt verlangt mindestens "
                + percent(result.product().minimumAvailability().decimal()) + "."
                + (preceding().isEmpty()
                        ? ""
                        : " Die Zeitreihen haben sich geändert. Wir rechnen den Unterschied ab; die bisherigen Belege bleiben unverändert.");
    }

    private String product() {
        return (result.product() == InertiaProduct.BASIC ? "Basisprodukt" : "Premiumprodukt")
                + (result.direction() == InertiaDirection.POSITIVE ? " positiv" : " negativ");
    }

    private DataTable basis() {
        InertiaOffer terms = state.offer().terms();
        DataTable table = DataTable.of("Größe", "Wert")
                .row("Momentanreserve", German.number(terms.inertiaMws()) + " MWs")
                .row(
                        "Sockelwert ab "
                                + percent(terms.product().minimumAvailability().decimal()),
                        German.number(terms.price().base()) + " € je MWs und Jahr")
                .row(
                        "Zuschlag, linear bis "
                                + percent(terms.product().fullAvailability().decimal()),
                        German.number(terms.price().variable()) + " € je MWs und Jahr");
        if (InertiaRemuneration.isCut(terms, state.period())) {
            table.row(
                    "Anteil am Jahr",
                    state.period().days() + " von " + state.period().firstDay().lengthOfYear() + " Tagen");
        }
        return table;
    }

    private DataTable months() {
        DataTable table = DataTable.of("Monat", "Zeitreihe", "Viertelstunden", "Verfügbar", "Verfügbarkeit (%)");
        result.months()
                .forEach(month -> table.row(
                        month.month(),
                        month.isReported() ? "liegt vor" : "fehlt",
                        month.quarterHours(),
                        month.available(),
                        month.share().movePointRight(2)));
        return table.row(
                "Abrechnungszeitraum",
                null,
                result.quarterHours(),
                result.availableQuarterHours(),
                result.availability().movePointRight(2));
    }

    private static String percent(BigDecimal share) {
        return German.number(share.movePointRight(2).stripTrailingZeros()) + "\u00a0%";
    }
}
