package stromvkg.launcher.audit;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import stromvkg.formats.json.Json;
import tools.jackson.databind.JsonNode;

/** Compares results. Entries of a list are matched by their key, and numbers by value. */
final class Figures {
    private static final List<String> KEYS = List.of("bid", "round", "month");

    /** Sentences and references, which a case does not fix. */
    private static final Set<String> NOT_FIGURES =
            Set.of("findings", "derivation", "derivations", "text", "alternative");

    private Figures() {}

    /** A place where two results differ, with what each has there. */
    record Difference(String path, String stated, String actual) {
        @Override
        public String toString() {
            return path + " is " + stated + ", not " + actual;
        }
    }

    /**
     * Parts come before totals, so that an altered bid is named before its round's highest price. A field that
     * {@code stated} lacks, as in an older bundle, is no difference.
     */
    static Stream<Difference> differences(JsonNode stated, JsonNode actual, String path) {
        if (stated.isObject() && actual.isObject()) {
            return stated.propertyStream()
                    .filter(field -> !NOT_FIGURES.contains(field.getKey()))
                    .sorted(Comparator.comparing(field -> !field.getValue().isArray()))
                    .flatMap(field ->
                            differences(field.getValue(), actual.path(field.getKey()), path + "." + field.getKey()));
        }
        if (stated.isArray() && actual.isArray()) {
            Map<String, JsonNode> others = byKey(actual);
            return Stream.concat(
                    byKey(stated).entrySet().stream()
                            .flatMap(entry -> differences(
                                    entry.getValue(),
                                    others.getOrDefault(entry.getKey(), Json.MAPPER.missingNode()),
                                    path + "[" + entry.getKey() + "]")),
                    stated.size() == actual.size()
                            ? Stream.empty()
                            : Stream.of(
                                    new Difference("the number of " + path, "" + stated.size(), "" + actual.size())));
        }
        boolean same = (stated.isNumber() && actual.isNumber())
                ? stated.decimalValue().compareTo(actual.decimalValue()) == 0
                : stated.equals(actual) || (stated.isNull() && actual.isMissingNode());
        return same ? Stream.empty() : Stream.of(new Difference(path, shown(stated), shown(actual)));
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
