package stromvkg.launcher.api;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import stromvkg.chassis.client.ApiClient;
import stromvkg.formats.json.Json;
import tools.jackson.databind.JsonNode;

/** What one party finds by reading its lists, and with that the paths of its own objects. */
final class Holdings {
    private static final Map<String, String> GENERAL =
            Map.of("year", "2031", "month", "2031-12", "version", "1", "kind", "meter");

    private final Map<String, JsonNode> firstRows = new HashMap<>();
    private final Map<String, String> known = new HashMap<>(GENERAL);

    /** The ids of the party's plants and bids. */
    final Set<String> ids = new TreeSet<>();

    Holdings(ApiClient party, String prefix, List<ApiRoute> routes) {
        for (JsonNode plant : party.getAll(prefix + "/plants", JsonNode.class)) {
            ids.add(plant.required("id").asString());
        }
        for (JsonNode quantities : party.getAll(prefix + "/quantities", JsonNode.class)) {
            ids.add(quantities.required("bid").asString());
            known.putIfAbsent("bid", quantities.required("bid").asString());
        }
        known.put(
                "plant",
                party.get(prefix + "/metered-plants")
                        .json()
                        .at("/items/0")
                        .findPath("id")
                        .asString(ids.iterator().next()));
        routes.stream()
                .filter(ApiRoute::isGet)
                .forEach(route -> pathOf(route)
                        .map(party::get)
                        .filter(reply -> reply.isSuccess()
                                && reply.header("Content-Type").orElse("").contains("json"))
                        .map(reply -> reply.json().has("items")
                                ? reply.json().at("/items/0")
                                : reply.json().path(0))
                        .filter(JsonNode::isObject)
                        .ifPresent(row -> firstRows.put(route.path(), row)));
    }

    Map<String, String> known() {
        return known;
    }

    /** The route's path with a value of the party's own in each variable, if it has one for each. */
    Optional<String> pathOf(ApiRoute route) {
        return route.variables().stream()
                        .allMatch(variable -> valueOf(route, variable).isPresent())
                ? Optional.of(route.filled(variable -> valueOf(route, variable).orElseThrow()))
                : Optional.empty();
    }

    /** From the first row of the list above the variable, else from what is known in general. */
    private Optional<String> valueOf(ApiRoute route, String variable) {
        String list = route.path().substring(0, route.path().indexOf("{" + variable + "}") - 1);
        JsonNode row = firstRows.getOrDefault(list, Json.MAPPER.missingNode());
        return Stream.of(row.path(variable), row.path("id"))
                .filter(JsonNode::isValueNode)
                .map(JsonNode::asString)
                .filter(value -> row.has(variable) || !known.containsKey(variable))
                .findFirst()
                .or(() -> Optional.ofNullable(known.get(variable)));
    }
}
