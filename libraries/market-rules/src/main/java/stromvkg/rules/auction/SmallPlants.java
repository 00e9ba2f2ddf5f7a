package stromvkg.rules.auction;

import java.util.List;
import stromvkg.rules.market.Plant;
import stromvkg.rules.market.Technology;
import stromvkg.rules.rulebook.Figure;
import stromvkg.rules.rulebook.Rulebook;

/** § 21(3): the plants of a pool that each have less than the limit installed form a small-plant pool, whatever a bid calls them. */
public final class SmallPlants {
    private final Figure limit;

    public SmallPlants(Rulebook rulebook) {
        limit = rulebook.part(RoundTerms.PART).figure("small-plant-limit");
    }

    /** Those of a bid's plants that are small; none where the bid is no pool. */
    public List<Plant> among(List<Plant> plants) {
        return plants.size() < 2
                ? List.of()
                : plants.stream()
                        .filter(plant -> plant.technology() != Technology.SMALL_POOL
                                && plant.installedMw().compareTo(limit.decimal()) < 0)
                        .toList();
    }

    /** The sentence that a refusal opens with. */
    public String cause(Plant plant) {
        return "Plant " + plant.id() + " has less than " + limit.text()
                + " MW installed, so in a pool it belongs to a small-plant pool.";
    }

    String section() {
        return limit.section();
    }
}
