package stromvkg.launcher.audit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import stromvkg.chassis.store.EventTypes;
import stromvkg.events.EventType;
import stromvkg.formats.json.Json;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The events of a bundle, read from its files as they are needed. */
final class RecordedEvents {
    private static final String FOLDER = "events";

    private final Path bundle;

    RecordedEvents(Path bundle) {
        this.bundle = bundle;
    }

    static String fileOf(String service) {
        return FOLDER + "/" + service + ".jsonl";
    }

    /** The service's events in order, those that it received among them. Close the stream. */
    @SuppressWarnings("StreamResourceLeak")
    Stream<Link> links(String service) {
        try {
            return Files.lines(bundle.resolve(fileOf(service))).map(line -> Json.read(line, Link.class));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The payloads of the events with any of these names, in order, each with its name. */
    List<Map.Entry<String, JsonNode>> named(String service, String... names) {
        Set<String> wanted = Set.of(names);
        try (Stream<Link> links = links(service)) {
            return links.map(link -> link.stored().event())
                    .filter(event -> wanted.contains(event.name()))
                    .map(event -> Map.entry(event.name(), Json.tree(event.payload())))
                    .toList();
        }
    }

    /** The events of a public type, in order. */
    <T> List<T> of(String service, Class<T> type) {
        EventTypes types = new EventTypes(List.of(type.getPackageName()));
        String name = type.getAnnotation(EventType.class).value();
        try (Stream<Link> links = links(service)) {
            return links.map(link -> link.stored().event())
                    .filter(event -> event.name().equals(name))
                    .map(event -> type.cast(types.decode(event)))
                    .toList();
        }
    }

    /** By year, each bid's figures in the last statements that its TSO released. */
    NavigableMap<Integer, List<JsonNode>> statements() {
        Map<Integer, Map<JsonNode, JsonNode>> lastByZone = new TreeMap<>();
        for (Map.Entry<String, JsonNode> event : named("settlement", "settlement.run-released")) {
            JsonNode result = event.getValue().path("result");
            if (result.isObject()) {
                lastByZone
                        .computeIfAbsent(result.get("startYear").asInt(), year -> new HashMap<>())
                        .put(event.getValue().at("/scope/zone"), result);
            }
        }
        NavigableMap<Integer, List<JsonNode>> statements = new TreeMap<>();
        lastByZone.forEach((year, zones) -> statements.put(
                year,
                zones.values().stream()
                        .flatMap(result -> Stream.of("obligations", "indicativeBids")
                                .flatMap(list -> result.path(list).valueStream()))
                        // The auction service claims this penalty; it is no part of a statement.
                        .<JsonNode>map(bid -> ((ObjectNode) bid).without("nonRealisationPenalty"))
                        .toList()));
        return statements;
    }
}
