package stromvkg.availability.determination;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Component;
import stromvkg.availability.assessment.Inputs;
import stromvkg.availability.functiontest.Prover;
import stromvkg.availability.register.BidGroups;
import stromvkg.availability.register.Participations;
import stromvkg.chassis.bulk.WorkItems;
import stromvkg.events.availability.CapacityProved;
import stromvkg.rules.availability.Availability;
import stromvkg.rules.availability.BidGroup;
import stromvkg.rules.common.DeliveryYear;

/** § 70: renews each group's function test. A batch is a delivery year. */
@Component
class ProofJob extends GroupJob {
    static final String KIND = "function-test";

    private final Inputs inputs;
    private final Prover prover;

    ProofJob(Participations participations, Renewal renewal, WorkItems work, Inputs inputs, Prover prover) {
        super(participations, renewal, work);
        this.inputs = inputs;
        this.prover = prover;
    }

    static String batchOf(DeliveryYear year) {
        return Integer.toString(year.startYear());
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    DeliveryYear yearOf(String batch) {
        return new DeliveryYear(Integer.parseInt(batch));
    }

    /** A declaration records its proof itself, and may have come between. */
    @Override
    Map<String, Runnable> computeGroups(String batch, List<BidGroup> groups) {
        Availability rules = inputs.of(yearOf(batch)).rules();
        Map<String, Runnable> results = new HashMap<>();
        for (BidGroup group : groups) {
            String key = BidGroups.keyOf(group);
            List<CapacityProved> proofs = prover.newProofs(rules, group);
            results.put(key, () -> {
                if (proofs.stream().allMatch(prover::isNext)) {
                    proofs.forEach(prover::record);
                } else {
                    work.request(KIND, batch, key);
                }
            });
        }
        return results;
    }
}
