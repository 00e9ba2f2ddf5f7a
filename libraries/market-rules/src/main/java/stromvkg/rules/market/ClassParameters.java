package stromvkg.rules.market;

import java.math.BigDecimal;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Anlage 3 Nr. 2.2.5: what a round publishes for one technology class.
 *
 * @param factor the reduction factor of a class that is not energy-limited
 * @param factorByHours the reduction factors of an energy-limited class, by maximum duration
 * @param availability the technical availability δ
 * @param efficiency the round-trip efficiency η
 */
public record ClassParameters(
        @Nullable BigDecimal factor,
        Map<Integer, BigDecimal> factorByHours,
        @Nullable BigDecimal availability,
        @Nullable BigDecimal efficiency) {}
