package stromvkg.formats.invoice;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.Money;
import stromvkg.rules.prequalification.Address;

/**
 * An invoice or a credit note in euros, with what EN 16931 needs of it.
 *
 * @param credit whether it is a credit note: then a positive line is in the recipient's favour
 * @param recipientReference what the recipient files it under
 * @param precedingNumbers the documents that it corrects or follows
 * @param payeeIban the account of whoever is to be paid
 * @param setOff the part of the total that is settled already
 */
public record Invoice(
        String number,
        boolean credit,
        LocalDate issuedOn,
        LocalDate dueOn,
        LocalDate periodStart,
        LocalDate periodEnd,
        Party issuer,
        Contact contact,
        Party recipient,
        String recipientReference,
        String note,
        List<String> precedingNumbers,
        String paymentReference,
        String payeeIban,
        Money setOff,
        List<Line> lines) {

    /** One of the two sides; the issuer needs a VAT id. */
    public record Party(
            String name,
            Address address,
            String email,
            @Nullable String vatId) {}

    /** The issuer's desk for questions. */
    public record Contact(String name, String phone) {}

    /** A position before VAT, which may be negative. */
    public record Line(String text, Money net, BigDecimal vatPercent) {}

    /** The VAT at one rate. */
    public record Tax(BigDecimal percent, Money base, Money amount) {}

    /** VAT is rounded once per rate, on the sum of its lines. */
    public static List<Tax> taxes(List<Line> lines) {
        Map<BigDecimal, Money> byRate = new TreeMap<>();
        lines.forEach(line -> byRate.merge(line.vatPercent(), line.net(), Money::plus));
        return byRate.entrySet().stream()
                .map(rate -> new Tax(
                        rate.getKey(),
                        rate.getValue(),
                        rate.getValue().times(rate.getKey().movePointLeft(2))))
                .toList();
    }

    public Money net() {
        return Money.sum(lines.stream().map(Line::net));
    }

    public Money vat() {
        return Money.sum(taxes(lines).stream().map(Tax::amount));
    }
}
