package stromvkg.rules.inertia;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * One row of the TSOs' file. A value is absent where its cell is empty, as it may be for a unit that it does not concern.
 *
 * @param mode 0 for not stated, 1 for active power, 2 for a synchronous condenser; it decides nothing
 * @param stateOfCharge in per cent, in minute values only
 */
public record OperatingPoint(
        @Nullable BigDecimal actualMw,
        @Nullable Boolean synchronised,
        @Nullable Integer mode,
        @Nullable BigDecimal unavailablePositiveMw,
        @Nullable BigDecimal unavailableNegativeMw,
        @Nullable BigDecimal stateOfCharge) {
    public static final OperatingPoint UNREPORTED = new OperatingPoint(null, null, null, null, null, null);

    public @Nullable BigDecimal unavailableMw(InertiaDirection direction) {
        return direction == InertiaDirection.POSITIVE ? unavailablePositiveMw : unavailableNegativeMw;
    }
}
