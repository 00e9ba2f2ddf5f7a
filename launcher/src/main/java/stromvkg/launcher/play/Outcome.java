package stromvkg.launcher.play;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import stromvkg.formats.json.Json;
import tools.jackson.databind.JsonNode;

/** The result of a play, part by part: as fields of the JSON, and as tables for people. */
public final class Outcome {
    private final Map<String, Object> fields = new LinkedHashMap<>();
    private final List<String> tables = new ArrayList<>();

    public void add(String field, Object value, Object table) {
        fields.put(field, value);
        tables.add(table.toString());
    }

    public JsonNode json() {
        return Json.MAPPER.valueToTree(fields);
    }

    public String text() {
        return String.join("\n\n", tables);
    }
}
