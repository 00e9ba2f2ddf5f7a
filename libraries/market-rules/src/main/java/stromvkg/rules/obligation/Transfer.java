package stromvkg.rules.obligation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.PlantId;

/**
 * § 56: a change of an obligation's holder, of its plants, or of both, for the rest of its term.
 *
 * @param acquirer absent where the holder stays
 * @param reducedMw how much changes; absent for all that the leaving plants carry
 * @param leavingPlants the plants that it is taken from; empty for all
 * @param replacements the plants that fulfil it from then on; empty where the plants stay
 */
public record Transfer(
        BidId obligation,
        DeliveryYear from,
        @Nullable BidderId acquirer,
        @Nullable ReducedMw reducedMw,
        List<PlantId> leavingPlants,
        List<Replacement> replacements) {
    /**
     * A replacing plant.
     *
     * @param reducedMw its share; a single plant needs none
     */
    public record Replacement(PlantId plant, @Nullable ReducedMw reducedMw) {}

    public Transfer {
        leavingPlants = List.copyOf(leavingPlants);
        replacements = List.copyOf(replacements);
    }
}
