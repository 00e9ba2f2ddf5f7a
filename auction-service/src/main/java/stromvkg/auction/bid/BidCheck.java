package stromvkg.auction.bid;

import java.util.List;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.ReducedMw;

/**
 * A dry run: what a bid amounts to, and every defect that would exclude it as things stand. Whether the fee and the bid
 * security arrive, and what staff will find, is not known yet.
 *
 * @param realisationSecurity due if the bid wins; absent for a term that is not on offer
 * @param performanceSecurity due if the bid wins (§ 44)
 * @param advice what may lead staff to exclude it
 */
public record BidCheck(
        ReducedMw reducedMw,
        Money annualRemuneration,
        Money fee,
        Money bidSecurity,
        @Nullable Money realisationSecurity,
        Money performanceSecurity,
        List<Finding> defects,
        List<Finding> advice,
        List<Derivation> derivations) {
    /** Keeps the bid value out of any log. */
    @Override
    public String toString() {
        return "BidCheck[" + reducedMw + "]";
    }
}
