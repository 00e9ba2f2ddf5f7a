package stromvkg.rules.availability;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.Plant;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.prices.PricedDays;
import stromvkg.rules.rulebook.Rulebook;

/** The data of a group's plants, each fetched once and kept while the group is worked on, by one thread. */
final class GroupData {
    private final Rulebook rulebook;
    private final Function<PlantId, PlantData> source;
    private final PricedDays prices;
    private final BaselineMethod method;
    private final Map<PlantId, PlantData> data = new HashMap<>();
    private final Map<PlantId, Baseline> baselines = new HashMap<>();

    GroupData(Rulebook rulebook, Function<PlantId, PlantData> source, PricedDays prices, BaselineMethod method) {
        this.rulebook = rulebook;
        this.source = source;
        this.prices = prices;
        this.method = method;
    }

    PlantData of(PlantId plant) {
        return data.computeIfAbsent(plant, this::fetch);
    }

    private PlantData fetch(PlantId plant) {
        PlantData fetched = source.apply(plant);
        if (!fetched.outageMonths().isEmpty()) {
            Refusal.ifAny(OutageRules.notOffered(rulebook).stream().toList());
        }
        if (!fetched.forceMajeure().isEmpty()) {
            Refusal.ifAny(ForceMajeure.notOffered(rulebook).stream().toList());
        }
        return fetched;
    }

    Baseline baseline(Plant plant) {
        return baselines.computeIfAbsent(plant.id(), id -> new Baseline(plant, of(id), prices, method));
    }
}
