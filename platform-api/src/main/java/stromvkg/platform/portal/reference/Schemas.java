package stromvkg.platform.portal.reference;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import tools.jackson.databind.JsonNode;

/** Flattens the schemas of an OpenAPI document into rows of field and type. */
record Schemas(JsonNode document) {
    /** A field, by its path. */
    record Row(String field, String type, boolean required) {}

    List<Row> rowsOf(JsonNode schema) {
        List<Row> rows = new ArrayList<>();
        collect(schema, "", Set.of(), rows);
        return rows;
    }

    String typeOf(JsonNode given) {
        JsonNode schema = resolved(given);
        if (schema.has("enum")) {
            return schema.get("enum")
                    .valueStream()
                    .map(value -> value.asString("null"))
                    .collect(Collectors.joining(" | "));
        }
        if (schema.has("items")) {
            return "[" + typeOf(schema.get("items")) + "]";
        }
        JsonNode type = schema.path("type");
        return (type.isArray() ? type.path(0) : type).asString("object")
                + (schema.has("format") ? " (" + schema.get("format").asString() + ")" : "");
    }

    /** A schema that holds itself, such as a derivation, is opened once. */
    private void collect(JsonNode given, String path, Set<String> above, List<Row> rows) {
        String reference = given.path("$ref").asString("");
        if (!reference.isEmpty() && above.contains(reference)) {
            return;
        }
        Set<String> seen = new HashSet<>(above);
        seen.add(reference);
        JsonNode schema = resolved(given);
        if (schema.has("items")) {
            collect(schema.get("items"), path + "[]", seen, rows);
        }
        Set<String> required =
                schema.path("required").valueStream().map(JsonNode::asString).collect(Collectors.toSet());
        schema.path("properties").forEachEntry((name, property) -> {
            String field = path.isEmpty() ? name : path + "." + name;
            rows.add(new Row(field, typeOf(property), required.contains(name)));
            collect(property, field, seen, rows);
        });
    }

    private JsonNode resolved(JsonNode schema) {
        return schema.has("$ref") ? document.at(schema.get("$ref").asString().substring(1)) : schema;
    }
}
