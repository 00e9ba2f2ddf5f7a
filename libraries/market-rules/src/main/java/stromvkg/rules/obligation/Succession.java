package stromvkg.rules.obligation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.market.Obligation;

/**
 * § 56: what stands in the place of an obligation after a transfer. Together they have its reduced capacity.
 *
 * @param kept what goes on under the obligation's id
 * @param part what is split off, after a partial transfer
 * @param derivations for each replacing plant, the installed capacity that it needs
 */
public record Succession(Tenure kept, @Nullable Tenure part, List<Derivation> derivations) {
    /** What has the new holder or the new plants. */
    public Tenure changed() {
        return part == null ? kept : part;
    }

    public List<Obligation> successors() {
        return part == null ? List.of(kept.obligation()) : List.of(kept.obligation(), part.obligation());
    }
}
