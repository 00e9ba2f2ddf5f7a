package stromvkg.launcher.api;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stromvkg.chassis.Service;
import stromvkg.chassis.client.ApiClient;
import stromvkg.launcher.up.Platform;
import stromvkg.launcher.up.Services;
import tools.jackson.databind.JsonNode;

/** An operation of a service's OpenAPI document. */
record ApiRoute(Service service, String method, String path, JsonNode operation, JsonNode document) {
    private static final Pattern VARIABLE = Pattern.compile("\\{(\\w+)}");

    static List<ApiRoute> of(Platform platform) {
        List<ApiRoute> routes = new ArrayList<>();
        for (Service service : Services.ALL) {
            JsonNode document = new ApiClient(platform.wiring().addressOf(service))
                    .get("/v3/api-docs?own")
                    .json();
            document.get("paths")
                    .forEachEntry((path, item) -> item.forEachEntry((method, operation) -> routes.add(
                            new ApiRoute(service, method.toUpperCase(Locale.ROOT), path, operation, document))));
        }
        routes.sort(Comparator.comparing(ApiRoute::path).thenComparing(ApiRoute::method));
        return routes;
    }

    /** The path's segment after the version. */
    String area() {
        return path.split("/", -1)[3];
    }

    boolean isGet() {
        return method.equals("GET");
    }

    /** A calculation is a POST too, but records nothing. */
    boolean records() {
        return operation.path("parameters").findValuesAsString("name").contains("Idempotency-Key");
    }

    List<String> variables() {
        return VARIABLE.matcher(path).results().map(match -> match.group(1)).toList();
    }

    String filled(UnaryOperator<String> valueOfVariable) {
        return VARIABLE.matcher(path)
                .replaceAll(
                        match -> Matcher.quoteReplacement(ApiClient.path("{}", valueOfVariable.apply(match.group(1)))));
    }

    /** A body of the right shape, in which a text field takes its value from {@code known} where that has its name. */
    Object sampleBody(Map<String, String> known) {
        JsonNode schema = operation.at("/requestBody/content").findPath("schema");
        if (schema.isMissingNode()) {
            return null;
        }
        return schema.path("format").asString().equals("byte")
                ? "%PDF-1.4\n".getBytes(StandardCharsets.US_ASCII)
                : sample("", schema, known, 0);
    }

    private Object sample(String name, JsonNode schema, Map<String, String> known, int depth) {
        if (schema.has("$ref")) {
            return sample(name, document.at(schema.get("$ref").asString().substring(1)), known, depth);
        } else if (schema.has("enum")) {
            return schema.get("enum").get(0);
        }
        JsonNode type = schema.path("type");
        return switch ((type.isArray() ? type.get(0) : type).asString()) {
            case "object" -> {
                Map<String, Object> fields = new HashMap<>();
                if (depth < 4) {
                    schema.path("properties")
                            .forEachEntry((field, part) -> fields.put(field, sample(field, part, known, depth + 1)));
                }
                yield fields;
            }
            case "array" -> List.of();
            case "boolean" -> true;
            case "integer", "number" -> name.toLowerCase(Locale.ROOT).endsWith("year") ? 2031 : 1;
            default ->
                switch (schema.path("format").asString()) {
                    case "date" -> "2032-06-01";
                    case "date-time" -> name.matches("end|to|until") ? "2032-06-02T10:00:00Z" : "2032-06-01T10:00:00Z";
                    default -> schema.has("pattern") ? "2032-06" : known.getOrDefault(name, "sample");
                };
        };
    }

    @Override
    public String toString() {
        return method + " " + path;
    }
}
