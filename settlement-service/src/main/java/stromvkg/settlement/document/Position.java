package stromvkg.settlement.document;

import java.math.BigDecimal;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;
import stromvkg.formats.document.German;
import stromvkg.formats.invoice.Invoice;
import stromvkg.rules.common.Money;
import stromvkg.settlement.setup.PositionKind;

/**
 * One line of a document, before VAT.
 *
 * @param month absent for what belongs to the whole year
 * @param total what is due in all, by the latest inputs
 * @param billedBefore what earlier documents have billed of it
 * @param amount the difference, which this document bills
 */
public record Position(
        PositionKind kind,
        @Nullable YearMonth month,
        Money total,
        Money billedBefore,
        Money amount,
        BigDecimal vatPercent) {
    String german() {
        return kind.german() + (month == null ? "" : " " + German.month(month));
    }

    Invoice.Line line() {
        return new Invoice.Line(german(), amount, vatPercent);
    }
}
