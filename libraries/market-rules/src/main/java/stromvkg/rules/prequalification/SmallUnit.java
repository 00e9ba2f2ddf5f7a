package stromvkg.rules.prequalification;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.Technology;

/**
 * §§ 28(4) sentence 3 and 60(6): one plant of a small-plant pool.
 *
 * @param id the aggregator's own name for it
 */
public record SmallUnit(
        String id,
        Technology technology,
        BigDecimal installedMw,
        @Nullable BigDecimal storageMwh,
        String marketLocationId,
        String meteringLocationId,
        @Nullable String mastrNumber,
        ControlZone controlZone,
        String gridOperator) {
    public SmallUnit {
        marketLocationId = Identifier.compact(marketLocationId);
        meteringLocationId = Identifier.compact(meteringLocationId);
        mastrNumber = Identifier.normalised(mastrNumber);
    }
}
