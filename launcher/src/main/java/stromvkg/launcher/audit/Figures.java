package stromvkg.launcher.audit;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import stromvkg.formats.json.Json;
import tools.jackson.databind.JsonNode;

/** Compares results. Entries of a list are matched by their key, and numbers by value. */
final class Figures {
    private static final List<String> KEYS = List.of("bid", "round", "month");

    /** Sentences and references, which a case does not fix. */
    private static final Set<String> NOT_FIGURES = Set.of("findings", "derivation", "derivations");

    private Figures() {}

    /**
     * The first place where the two differ. Parts come before totals, so that an altered bid is named and not its
     * round's highest price. A field that {@code stated} lacks, as in an older bundle, is no difference.
     */
    static Optional<String> firstDifference(JsonNode stated, JsonNode actual, String path) {
        if (stated.isObject() && actual.isObject()) {
            return stated.propertyStream()
                    .filter(field -> !NOT_FIGURES.contains(field.getKey()))
                    .sorted(Comparator.comparing(field -> !field.getValue().isArray()))
                    .flatMap(field ->
                            firstDifference(field.getValue(), actual.path(field.getKey()), path + "." + field.getKey())
                                    .stream())
                    .findFirst();
        }
        if (stated.isArray() && actual.isArray()) {
            Map<String, JsonNode> others = byKey(actual);
            return byKey(stated).entrySet().stream()
                    .flatMap(entry -> firstDifference(
                            entry.getValue(),
                            others.getOrDefault(entry.getKey(), Json.MAPPER.missingNode()),
                            path + "[" + entry.getKey() + "]")
                            .stream())
                    .findFirst()
                    .or(() -> stated.size() == actual.size()
                            ? Optional.empty()
                            : Optional.of(path + " has " + stated.size() + " entries, not " + actual.size()));
        }
        boolean same = (stated.isNumber() && actual.isNumber())
                ? stated.decimalValue().compareTo(actual.decimalValue()) == 0
                : stated.equals(actual) || (stated.isNull() && actual.isMissingNode());
        return same ? Optional.empty() : Optional.of(path + " is " + shown(stated) + ", not " + shown(actual));
    }

    private static Map<String, JsonNode> byKey(JsonNode list) {
        Map<String, JsonNode> entries = new LinkedHashMap<>();
        for (JsonNode entry : list) {
            String key = KEYS.stream()
                    .filter(entry::has)
                    .map(name -> entry.get(name).asString())
                    .findFirst()
                    .orElse(entry.isString() ? entry.asString() : Integer.toString(entries.size()));
            entries.put(key, entry);
        }
        return entries;
    }

    private static String shown(JsonNode value) {
        return value.isMissingNode() ? "absent" : value.isContainer() ? "present" : value.toString();
    }
}
