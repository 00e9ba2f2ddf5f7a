package stromvkg.settlement.run;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.market.ControlZone;

/**
 * What a run bills.
 *
 * @param month for a clawback run
 * @param year for every run but one of interest
 * @param until the last day on which interest is counted: the day on which the run was prepared
 */
public record Scope(
        ControlZone zone,
        Kind kind,
        @Nullable YearMonth month,
        @Nullable DeliveryYear year,
        LocalDate until) {
    /** The kinds of run. */
    public enum Kind implements Coded {
        /** § 82(1): one month's notices. */
        CLAWBACK,
        /** § 79(1): the year's statements, with any clawback that is still to bill. */
        PROVISIONAL,
        /** § 79(4). */
        FINAL,
        /** The differences in all that was billed for a year. */
        CORRECTION,
        /** The interest that has accrued. */
        INTEREST
    }

    DeliveryYear requiredYear() {
        return Objects.requireNonNull(year);
    }

    /** Names the duty that the run fulfils. */
    String key() {
        return zone.code() + "/" + kind.code() + "/" + (month != null ? month : year);
    }
}
