package stromvkg.launcher.released;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import stromvkg.formats.json.Json;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** What a program may rely on in an OpenAPI document: routes by method and path, and the schemas of their bodies. */
record RouteContract(Map<String, JsonNode> routes, Map<String, JsonNode> schemas) {
    static RouteContract of(JsonNode openApi) {
        RouteContract contract = new RouteContract(new TreeMap<>(), new TreeMap<>());
        openApi.get("paths")
                .forEachEntry((path, item) -> item.forEachEntry((method, operation) -> contract.routes.put(
                        method.toUpperCase(Locale.ROOT) + " " + path.replaceAll("\\{\\w+}", "{}"),
                        ((ObjectNode) operation).retain("parameters", "requestBody", "responses", "security"))));
        openApi.at("/components/schemas").forEachEntry((name, schema) -> {
            recordNamed(name).ifPresent(type -> markRequired(type, (ObjectNode) schema));
            contract.schemas.put(name, schema);
        });
        return contract;
    }

    /** JSON with a line for each route and each schema. */
    String text() {
        return "{\"routes\":{\n" + lines(routes) + "\n},\"schemas\":{\n" + lines(schemas) + "\n}}\n";
    }

    /** Where a program written against this contract would fail on the later one. */
    List<String> breaksIn(RouteContract later) {
        Comparison comparison = new Comparison(this, later, new ArrayList<>(), new HashSet<>());
        routes.forEach((name, route) -> comparison.route(name, route, later.routes.get(name)));
        return comparison.breaks;
    }

    private static String lines(Map<String, JsonNode> entries) {
        return entries.entrySet().stream()
                .map(entry -> Json.MAPPER.writeValueAsString(entry.getKey()) + ":" + entry.getValue())
                .collect(Collectors.joining(",\n"));
    }

    /** The document does not say which fields the request binder demands; the records do. */
    private static void markRequired(Class<?> type, ObjectNode schema) {
        ArrayNode required = schema.putArray("required");
        for (RecordComponent component : type.getRecordComponents()) {
            if (!component.getAnnotatedType().isAnnotationPresent(Nullable.class)
                    && !Collection.class.isAssignableFrom(component.getType())
                    && !Map.class.isAssignableFrom(component.getType())) {
                required.add(component.getName());
            }
        }
    }

    private static Optional<Class<?>> recordNamed(String schema) {
        String name = schema.replaceAll("(?<=\\.[A-Z]\\w{0,99})\\.", "\\$");
        return ClassUtils.isPresent(name, null)
                ? Optional.<Class<?>>of(ClassUtils.resolveClassName(name, null)).filter(Class::isRecord)
                : Optional.empty();
    }

    private JsonNode resolved(JsonNode schema) {
        return schema.has("$ref") ? schemas.get(schema.get("$ref").asString().replaceFirst(".*/", "")) : schema;
    }

    private record Comparison(RouteContract before, RouteContract after, List<String> breaks, Set<String> seen) {
        void route(String name, JsonNode old, @Nullable JsonNode now) {
            if (now == null) {
                breaks.add(name + " is gone");
                return;
            }
            check(old.has("security") || !now.has("security"), name + " needs a token");
            parameters(name, parametersOf(old), parametersOf(now));
            check(isRequired(old.path("requestBody")) || !isRequired(now.path("requestBody")), name + " needs a body");
            content(name + " request ", old.path("requestBody"), now.path("requestBody"), true);
            old.path("responses").forEachEntry((status, reply) -> {
                check(now.path("responses").has(status), name + " no longer answers " + status);
                content(name + " reply ", reply, now.path("responses").path(status), false);
            });
        }

        private void parameters(String route, Map<String, JsonNode> old, Map<String, JsonNode> now) {
            old.forEach((name, parameter) -> schema(
                    route + " " + name,
                    parameter.path("schema"),
                    now.getOrDefault(name, Json.MAPPER.missingNode()).path("schema"),
                    true));
            now.forEach((name, parameter) -> check(
                    !isRequired(parameter) || (old.containsKey(name) && isRequired(old.get(name))),
                    route + " " + name + " has become required"));
        }

        private void content(String place, JsonNode old, JsonNode now, boolean request) {
            old.path("content")
                    .forEachEntry((type, body) -> schema(
                            place + type,
                            body.path("schema"),
                            now.path("content").path(type).path("schema"),
                            request));
        }

        private void schema(String place, JsonNode oldOrReference, JsonNode nowOrReference, boolean request) {
            if (nowOrReference.isMissingNode()) {
                check(oldOrReference.isMissingNode(), place + " is gone");
                return;
            }
            if (oldOrReference.has("$ref") && !seen.add("" + oldOrReference + nowOrReference + request)) {
                return;
            }
            JsonNode old = before.resolved(oldOrReference);
            JsonNode now = after.resolved(nowOrReference);
            if (!kindOf(old).equals(kindOf(now))) {
                breaks.add(place + " was " + kindOf(old) + " and is " + kindOf(now));
                return;
            }
            if (now.has("enum")) {
                check(old.has("enum") || !request, place + " takes only some texts");
                missing(old.path("enum"), now.path("enum")).forEach(code -> breaks.add(place + " lacks " + code));
            }
            if (request) {
                missing(now.path("required"), old.path("required"))
                        .forEach(field -> breaks.add(place + "." + field + " has become required"));
            }
            old.path("properties")
                    .forEachEntry((field, part) -> schema(
                            place + "." + field, part, now.path("properties").path(field), request));
            for (String element : List.of("items", "additionalProperties")) {
                if (old.has(element)) {
                    schema(place + "[]", old.get(element), now.path(element), request);
                }
            }
        }

        private void check(boolean holds, String otherwise) {
            if (!holds) {
                breaks.add(otherwise);
            }
        }

        /** Those of the path are told apart by their position, which the route's name holds. */
        private static Map<String, JsonNode> parametersOf(JsonNode route) {
            return route.path("parameters")
                    .valueStream()
                    .filter(parameter -> !parameter.get("in").asString().equals("path"))
                    .collect(Collectors.toMap(
                            parameter -> parameter.get("in").asString() + " "
                                    + parameter.get("name").asString(),
                            parameter -> parameter));
        }

        private static boolean isRequired(JsonNode part) {
            return part.path("required").asBoolean(false);
        }

        private static String kindOf(JsonNode schema) {
            String format = schema.path("format").asString("");
            return schema.path("type").asString("") + (format.startsWith("date") ? " (" + format + ")" : "");
        }

        private static List<String> missing(JsonNode wanted, JsonNode given) {
            return wanted.valueStream()
                    .filter(value -> !given.values().contains(value))
                    .map(JsonNode::asString)
                    .toList();
        }
    }
}
