package stromvkg.rules.prequalification;

import java.util.List;
import java.util.stream.Stream;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.common.Finding;

/**
 * What the checks found.
 *
 * @param defects these bar a grant
 * @param deferrable defects of the operating evidence, which may follow under § 61(2) sentence 2; they too bar a grant
 * @param doubts what the TSO has to judge, and may settle with reasons
 * @param figures how each measured requirement was worked out
 */
public record Assessment(
        List<Finding> defects, List<Finding> deferrable, List<Finding> doubts, List<Derivation> figures) {
    public boolean isComplete() {
        return defects.isEmpty() && deferrable.isEmpty();
    }

    public boolean lacksOnlyOperatingEvidence() {
        return defects.isEmpty() && !deferrable.isEmpty();
    }

    public List<Finding> allDefects() {
        return Stream.concat(defects.stream(), deferrable.stream()).toList();
    }
}
