package stromvkg.rules.auction;

import java.util.Set;
import java.util.stream.Collectors;
import stromvkg.rules.market.Bid;
import stromvkg.rules.market.FederalState;
import stromvkg.rules.market.Plant;
import stromvkg.rules.rulebook.Figure;
import stromvkg.rules.rulebook.Rulebook;
import stromvkg.rules.rulebook.RulebookPart;

/** § 2 Nr. 27 to 29, § 48(6): the grid's north and south, which count for plants that burn gaseous fuel. */
public final class Regions {
    private final Set<FederalState> north;
    private final Set<FederalState> south;

    public Regions(Rulebook rulebook) {
        RulebookPart law = rulebook.part(RoundTerms.PART);
        this.north = law.find("northern-states").map(Regions::states).orElse(Set.of());
        this.south = states(law.figure("southern-states"));
    }

    public boolean isSouthern(Bid bid) {
        return bid.members().stream().allMatch(member -> burnsGasIn(south, member.plant()));
    }

    /** § 38(5) Nr. 1: whether all plants stand in the south, whatever they burn. */
    public boolean standsInSouth(Bid bid) {
        return bid.members().stream().allMatch(member -> standsIn(south, member.plant()));
    }

    public boolean standsInSouth(Plant plant) {
        return standsIn(south, plant);
    }

    boolean isNorthern(Bid bid, Readings readings) {
        long northern = bid.members().stream()
                .filter(member -> burnsGasIn(north, member.plant()))
                .count();
        return northern == bid.members().size()
                || (northern > 0 && !readings.follow(AuctionReading.NORTHERN_ONLY_IF_ALL_PLANTS));
    }

    private static boolean burnsGasIn(Set<FederalState> region, Plant plant) {
        return plant.gaseousFuel() && standsIn(region, plant);
    }

    private static boolean standsIn(Set<FederalState> region, Plant plant) {
        return !plant.isAbroad() && plant.state() != null && region.contains(plant.state());
    }

    private static Set<FederalState> states(Figure list) {
        return list.list().stream()
                .map(state -> state.choice(FederalState.class))
                .collect(Collectors.toSet());
    }
}
