package stromvkg.prequalification.plant;

import java.util.List;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.prequalification.Dossier;
import stromvkg.rules.prequalification.Evidence;
import stromvkg.rules.prequalification.PlantDetails;
import stromvkg.rules.prequalification.PoolId;

/**
 * A plant as it stands.
 *
 * @param withdrawnEvidence kept, since a decision may rest on it
 * @param unitLists of a small-plant pool, the latest last
 */
public record PlantView(
        PlantId id,
        BidderId bidder,
        PlantDetails details,
        List<Evidence> evidence,
        List<Evidence> withdrawnEvidence,
        List<UnitList> unitLists,
        @Nullable PoolId pool,
        List<Grant> grants) {
    public Dossier dossier() {
        return new Dossier(
                id,
                details,
                evidence,
                unitLists.isEmpty() ? null : unitLists.get(unitLists.size() - 1).totals());
    }

    PlantView withDetails(PlantDetails changed) {
        return new PlantView(id, bidder, changed, evidence, withdrawnEvidence, unitLists, pool, grants);
    }

    PlantView withEvidence(List<Evidence> standing, List<Evidence> withdrawn) {
        return new PlantView(id, bidder, details, standing, withdrawn, unitLists, pool, grants);
    }

    PlantView withUnitLists(List<UnitList> lists) {
        return new PlantView(id, bidder, details, evidence, withdrawnEvidence, lists, pool, grants);
    }

    PlantView inPool(@Nullable PoolId assigned) {
        return new PlantView(id, bidder, details, evidence, withdrawnEvidence, unitLists, assigned, grants);
    }

    PlantView withGrants(List<Grant> changed) {
        return new PlantView(id, bidder, details, evidence, withdrawnEvidence, unitLists, pool, changed);
    }
}
