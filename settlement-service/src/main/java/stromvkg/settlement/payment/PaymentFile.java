package stromvkg.settlement.payment;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import stromvkg.events.EventType;
import stromvkg.formats.bank.PaymentOrder;
import stromvkg.rules.common.Money;
import stromvkg.rules.market.ControlZone;

/**
 * An order to the bank for all that a TSO owes.
 *
 * @param withheld § 44(3): the remuneration that was kept back, by document
 * @param content the hash of the pain.001 file
 */
@EventType("settlement.payment-file-created")
public record PaymentFile(
        String id,
        ControlZone zone,
        String createdBy,
        Instant createdAt,
        LocalDate executeOn,
        Money total,
        List<PaymentOrder.Transfer> transfers,
        List<PaymentView.Assignment> withheld,
        String content) {}
