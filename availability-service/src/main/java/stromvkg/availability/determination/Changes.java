package stromvkg.availability.determination;

import java.time.YearMonth;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import stromvkg.availability.assessment.Inputs;
import stromvkg.availability.register.BidGroups;
import stromvkg.rules.availability.BidGroup;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.market.PlantId;

/** The inputs that have changed, by plant. */
final class Changes {
    private final Set<StaleInputs.Change> ofAll = new HashSet<>();
    private final Map<PlantId, Set<StaleInputs.Change>> byPlant = new HashMap<>();

    Changes(List<StaleInputs.Change> changes) {
        for (StaleInputs.Change change : changes) {
            PlantId plant = change.plant();
            (plant == null ? ofAll : byPlant.computeIfAbsent(plant, key -> new HashSet<>())).add(change);
        }
    }

    boolean isEmpty() {
        return ofAll.isEmpty() && byPlant.isEmpty();
    }

    boolean touchAny(YearMonth first, YearMonth last) {
        return overlap(ofAll, first, last)
                || byPlant.values().stream()
                        .anyMatch(changes -> overlap(changes, first.minusMonths(Inputs.BASELINE_MONTHS), last));
    }

    /** The groups that the changes can bear on at all. */
    List<BidGroup> candidates(BidGroups groups) {
        return ofAll.isEmpty() ? groups.on(byPlant.keySet()) : groups.all();
    }

    boolean touchAll(YearMonth month) {
        return overlap(ofAll, month, month);
    }

    /** Whether anything has changed that the group's figures for these months rest on. */
    boolean touch(BidGroup group, YearMonth first, YearMonth last) {
        return overlap(ofAll, first, last)
                || group.members().stream()
                        .map(Obligation.Member::plant)
                        .anyMatch(plant -> overlap(
                                byPlant.getOrDefault(plant.id(), Set.of()),
                                first.minusMonths(plant.technology().hasBaseline() ? Inputs.BASELINE_MONTHS : 0),
                                last));
    }

    private static boolean overlap(Set<StaleInputs.Change> changes, YearMonth first, YearMonth last) {
        return changes.stream()
                .anyMatch(change ->
                        !change.last().isBefore(first) && !change.first().isAfter(last));
    }
}
