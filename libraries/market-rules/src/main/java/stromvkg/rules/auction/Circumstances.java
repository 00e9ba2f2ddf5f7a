package stromvkg.rules.auction;

import java.util.List;
import java.util.Map;
import java.util.Set;
import stromvkg.rules.common.Finding;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.market.RoundId;
import stromvkg.rules.rulebook.Rulebook;

/**
 * What bore on a bid besides its figures and the results of earlier rounds.
 *
 * @param grounds those found in its papers, or by staff
 * @param courtOrder whether a court had it awarded beyond the volume (§ 83(1))
 * @param freedPlants those whose earlier award no longer stood
 * @param obligedPlants those under an award that no clearing shows, such as a replacement plant, with the award's round
 */
public record Circumstances(
        List<Ground> grounds, boolean courtOrder, Set<PlantId> freedPlants, Map<PlantId, RoundId> obligedPlants) {
    public static final Circumstances NONE = new Circumstances(List.of(), false, Set.of(), Map.of());

    public List<Finding> findings(Rulebook rulebook) {
        return grounds.stream()
                .map(ground -> ground.finding(rulebook, "The ground was found in the bid's papers, or by staff."))
                .toList();
    }
}
