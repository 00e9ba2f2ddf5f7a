package stromvkg.rules.common;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The values in a derivation, each under the path of its step, without formulas, sections and readings. */
public record DerivedFigures(Map<String, String> values) {

    public static DerivedFigures of(Derivation derivation) {
        Map<String, String> values = new HashMap<>();
        collect("", List.of(derivation), values);
        return new DerivedFigures(values);
    }

    /**
     * Whether a result with these figures replaces one with the earlier ones. A step with another value always does.
     * Steps that come or go do only along with other inputs, since a release may explain the same result in more steps.
     */
    public boolean supersede(DerivedFigures earlier, boolean otherInputs) {
        return otherInputs
                ? !equals(earlier)
                : values.entrySet().stream()
                        .anyMatch(step -> !earlier.values
                                .getOrDefault(step.getKey(), step.getValue())
                                .equals(step.getValue()));
    }

    private static void collect(String parent, List<Derivation> steps, Map<String, String> values) {
        Map<String, Integer> seen = new HashMap<>();
        for (Derivation step : steps) {
            String name = step.name() + " " + step.subject();
            String path = parent + "/" + name + " " + seen.merge(name, 1, Integer::sum);
            values.put(path, step.value());
            collect(path, step.inputs(), values);
        }
    }
}
