package stromvkg.rules.availability;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.market.PlantId;

/**
 * Anlage 6 Nr. 3.2.1 and 5, § 69(2): bids that share plants, and so share their energy and one function-test window.
 * Most groups are a single bid.
 */
public record BidGroup(List<Participation> bids) {
    public BidGroup {
        bids = List.copyOf(bids);
    }

    /** The smallest groups that no plant crosses. */
    public static List<BidGroup> of(List<? extends Participation> bids) {
        Map<PlantId, List<Participation>> onPlant = new HashMap<>();
        for (Participation bid : bids) {
            bid.plants()
                    .forEach(plant -> onPlant.computeIfAbsent(plant, key -> new ArrayList<>())
                            .add(bid));
        }
        List<BidGroup> groups = new ArrayList<>();
        Set<BidId> placed = new HashSet<>();
        for (Participation first : bids) {
            if (!placed.add(first.bid())) {
                continue;
            }
            List<Participation> group = new ArrayList<>(List.of(first));
            for (int i = 0; i < group.size(); i++) {
                for (PlantId plant : group.get(i).plants()) {
                    onPlant.getOrDefault(plant, List.of()).stream()
                            .filter(other -> placed.add(other.bid()))
                            .forEach(group::add);
                }
            }
            group.sort(Comparator.comparing(bid -> bid.bid().value()));
            groups.add(new BidGroup(group));
        }
        return groups;
    }

    public boolean contains(BidId bid) {
        return bids.stream().anyMatch(each -> each.bid().equals(bid));
    }

    /** Each plant once, as the first bid that names it has it. */
    public List<Obligation.Member> members() {
        Map<PlantId, Obligation.Member> members = new LinkedHashMap<>();
        bids.forEach(bid -> bid.members()
                .forEach(member -> members.putIfAbsent(member.plant().id(), member)));
        return List.copyOf(members.values());
    }

    public List<PlantId> plants() {
        return members().stream().map(member -> member.plant().id()).toList();
    }
}
