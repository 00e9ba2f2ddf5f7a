package stromvkg.rules.prequalification;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.Coded;
import stromvkg.rules.market.ControlZone;

/**
 * § 16: something that gives inertia for an award, as the expert's report has it.
 *
 * @param inertiaMws what it gives for this award, in megawatt-seconds
 * @param elsewhere absent for the award's own plant
 * @param converterMw the short-time power of a battery's converter
 * @param referenceMw that battery's agreed grid connection; under the draft, its installed capacity
 */
public record InertiaSource(
        Kind kind,
        BigDecimal inertiaMws,
        @Nullable Elsewhere elsewhere,
        @Nullable BigDecimal converterMw,
        @Nullable BigDecimal referenceMw) {
    /** How the inertia is given. */
    public enum Kind implements Coded {
        /** The plant itself, also without active power. */
        OWN_PLANT,
        /** § 16(3) Nr. 1. */
        GRID_ASSET,
        /** § 16(2) and (3) Nr. 2. */
        BATTERY_CONVERTER
    }

    /**
     * § 62(1) Nr. 4: another installation.
     *
     * @param alsoServes the other plants for which it gives inertia, each with its amount
     */
    public record Elsewhere(
            String mastrNumber,
            VoltageLevel voltage,
            ControlZone controlZone,
            @Nullable String alsoServes) {}
}
