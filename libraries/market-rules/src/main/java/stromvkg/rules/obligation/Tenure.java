package stromvkg.rules.obligation;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.market.Obligation;

/**
 * § 56(1): who holds an obligation, in what size and with which plants, from one delivery year to the next change.
 *
 * @param since the day on which it takes effect; see {@link ObligationReading#FIRST_YEAR_TRANSFER_AT_ONCE}
 * @param replaced when its plants came in, if they are not the awarded ones (§ 59(4))
 */
public record Tenure(
        DeliveryYear from,
        LocalDate since,
        Obligation obligation,
        @Nullable Replaced replaced) {
    /** The day of a replacement's approval, and the year from which it holds. */
    public record Replaced(LocalDate on, DeliveryYear from) {}
}
