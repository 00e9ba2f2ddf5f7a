package stromvkg.auction.bid;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.auction.Declarations;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.market.PlantId;

/**
 * § 38: all of a bid but its value.
 *
 * @param statedReducedMw the reduced capacity as the bidder worked it out, if it did
 */
public record Offer(
        List<Line> plants, int termYears, @Nullable ReducedMw statedReducedMw, Declarations declarations) {

    /**
     * One plant of the bid.
     *
     * @param maxHours for an energy-limited plant; the recorded duration where absent
     */
    public record Line(
            PlantId plant,
            BigDecimal nominalMw,
            BigDecimal factor,
            @Nullable Integer maxHours) {}

    public List<PlantId> plantIds() {
        return plants.stream().map(Line::plant).toList();
    }
}
