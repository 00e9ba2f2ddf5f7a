package stromvkg.rules.market;

import java.time.LocalDate;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.ReducedMw;

/**
 * § 35(2): a round as it is set up. What the rulebook fixes for its kind is left empty.
 *
 * @param volumeRmw the base volume, before any carry-over; absent for a third long-duration round
 * @param maxPrice the maximum bid value by term in years
 * @param entryCapacityRmw by country
 */
public record Round(
        RoundId id,
        RoundKind kind,
        LocalDate bidDate,
        @Nullable ReducedMw volumeRmw,
        Map<Technology, ClassParameters> classes,
        Map<Integer, Money> maxPrice,
        @Nullable ReducedMw loadAllowanceRmw,
        Map<String, ReducedMw> entryCapacityRmw) {}
