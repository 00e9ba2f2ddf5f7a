package stromvkg.platform.portal.visit;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stromvkg.chassis.client.ApiClient;
import stromvkg.formats.json.Json;
import tools.jackson.core.JsonPointer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Reads fields of JSON by paths such as {@code plant.units[0].id}, and fills them into addresses. */
public final class JsonPaths {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([\\w.\\[\\]]+)}");

    private JsonPaths() {}

    public static JsonNode json(Object value) {
        return value instanceof JsonNode json ? json : Json.MAPPER.valueToTree(value);
    }

    public static JsonNode at(JsonNode json, String field) {
        return json.at(pointer(field));
    }

    public static String pointer(String field) {
        return field.isEmpty() ? "" : "/" + field.replace("]", "").replaceAll("[.\\[]", "/");
    }

    public static boolean isAbsent(JsonNode value) {
        return value.isNull() || value.isMissingNode();
    }

    /** The template with each <code>{field}</code> taken from the first source that has it. Empty parameters are left out. */
    public static String fill(String template, JsonNode... sources) {
        String filled = PLACEHOLDER
                .matcher(template)
                .replaceAll(placeholder -> Matcher.quoteReplacement(Arrays.stream(sources)
                        .map(source -> at(source, placeholder.group(1)))
                        .filter(value -> !isAbsent(value))
                        .findFirst()
                        .map(value -> ApiClient.path("{}", value))
                        .orElse("")));
        return filled.replaceAll("(?<=[?&])[\\w.-]+=(&|$)", "").replaceFirst("[?&]$", "");
    }

    /** The template with each <code>{field}</code> replaced by its plain text. */
    public static String describe(String template, JsonNode source) {
        return PLACEHOLDER
                .matcher(template)
                .replaceAll(placeholder -> Matcher.quoteReplacement(
                        at(source, placeholder.group(1)).asString("")));
    }

    /** Sets a field and makes the objects and lists above it. */
    public static void put(ObjectNode root, String field, JsonNode value) {
        JsonPointer path = JsonPointer.compile(pointer(field));
        JsonPointer parent = path.head();
        if (path.last().mayMatchElement()) {
            root.withArray(parent).add(value);
        } else {
            root.withObject(parent).set(path.last().getMatchingProperty(), value);
        }
    }

    /** Removes the gaps that rows left empty have made in lists. */
    public static void closeUp(JsonNode json) {
        if (json instanceof ArrayNode list) {
            list.removeIf(JsonNode::isNull);
        }
        json.forEach(JsonPaths::closeUp);
    }

    public static List<String> placeholders(String template) {
        return PLACEHOLDER
                .matcher(template)
                .results()
                .map(placeholder -> placeholder.group(1))
                .toList();
    }

    public static String withParameter(String address, String name, Object value) {
        return address + (address.contains("?") ? "&" : "?") + ApiClient.path("{}={}", name, value);
    }
}
