package stromvkg.availability.register;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import stromvkg.rules.availability.BidGroup;
import stromvkg.rules.availability.Participation;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.PlantId;

/** A year's groups of bids that share plants. As an item of bulk work, a group goes by the id of its first bid. */
public final class BidGroups {
    private final List<BidGroup> all;
    private final Map<BidId, BidGroup> byBid = new HashMap<>();
    private final Map<PlantId, BidGroup> byPlant = new HashMap<>();

    BidGroups(List<Participation> bids) {
        all = List.copyOf(BidGroup.of(bids));
        for (BidGroup group : all) {
            group.bids().forEach(bid -> byBid.put(bid.bid(), group));
            group.plants().forEach(plant -> byPlant.put(plant, group));
        }
    }

    public static String keyOf(BidGroup group) {
        return group.bids().get(0).bid().value();
    }

    public List<BidGroup> all() {
        return all;
    }

    public Optional<BidGroup> of(BidId bid) {
        return Optional.ofNullable(byBid.get(bid));
    }

    /** Those that any of the plants serves. */
    public List<BidGroup> on(Collection<PlantId> plants) {
        Map<String, BidGroup> found = new TreeMap<>();
        plants.stream().map(byPlant::get).filter(Objects::nonNull).forEach(group -> found.put(keyOf(group), group));
        return List.copyOf(found.values());
    }
}
