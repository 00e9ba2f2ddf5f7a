package stromvkg.formats.bank;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.Locale;
import java.util.Optional;
import stromvkg.formats.text.Faults;
import stromvkg.formats.xml.XmlElement;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.common.Money;

/** The amounts, dates and account numbers of one camt file; a bad one is refused with its line. */
record CamtValues(String file) {
    static final String REMEDY = "Download the statement from the bank again.";

    String place(XmlElement element) {
        return file + ", line " + element.line();
    }

    XmlElement required(XmlElement parent, String name) {
        return parent.first(name)
                .orElseThrow(() -> Faults.refusal(
                        "missing-element", place(parent), parent.name() + " has no " + name + ".", REMEDY));
    }

    Money amount(XmlElement amount) {
        if (!amount.text().matches("\\+?(\\d{1,18}(\\.\\d{0,2}0{0,3})?|\\.\\d{1,2})")) {
            throw Faults.refusal(
                    "bad-amount",
                    place(amount),
                    Faults.quote(amount.text()) + " is no amount in whole cents with a decimal point and no sign.",
                    REMEDY);
        }
        return Money.of(amount.text());
    }

    /** The amount of an entry or a balance, negative for a debit. */
    Money signedAmount(XmlElement parent) {
        Money amount = amount(required(parent, "Amt"));
        return isCredit(required(parent, "CdtDbtInd")) ? amount : amount.negate();
    }

    boolean isCredit(XmlElement indicator) {
        return switch (indicator.text().toUpperCase(Locale.ROOT)) {
            case "CRDT" -> true;
            case "DBIT" -> false;
            default ->
                throw Faults.refusal(
                        "bad-direction",
                        place(indicator),
                        Faults.quote(indicator.text()) + " is neither CRDT nor DBIT.",
                        REMEDY);
        };
    }

    /** A date, or the day in Germany of a time with an offset. */
    LocalDate day(XmlElement choice) {
        String text = choice.textAt("Dt").or(() -> choice.textAt("DtTm")).orElse("");
        try {
            return text.matches("\\d{4}-.{5}T.*(Z|[+-]\\d\\d:\\d\\d)")
                    ? MarketTime.dayOf(OffsetDateTime.parse(text).toInstant())
                    : LocalDate.parse(text.replaceFirst("^(\\d{4}-\\d\\d-\\d\\d)[TZ+-].*", "$1"));
        } catch (DateTimeException e) {
            throw Faults.refusal(
                    "bad-date", place(choice), Faults.quote(text) + " is no date like 2026-09-08.", REMEDY);
        }
    }

    static Optional<String> accountNumber(XmlElement parent, String account) {
        return parent.textAt(account, "Id", "IBAN")
                .or(() -> parent.textAt(account, "Id", "Othr", "Id"))
                .map(BankAccount::compact);
    }

    static String currency(XmlElement amount) {
        return amount.attributes().getOrDefault("Ccy", "EUR").toUpperCase(Locale.ROOT);
    }
}
