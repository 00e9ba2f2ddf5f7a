package stromvkg.launcher.audit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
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

    /** Each year's figures, as the last released statement of that year has them. */
    NavigableMap<Integer, JsonNode> settledYears() {
        NavigableMap<Integer, JsonNode> years = new TreeMap<>();
        named("settlement", "settlement.run-released").stream()
                .map(event -> event.getValue().path("result"))
                .filter(JsonNode::isObject)
                .forEach(result -> years.put(result.get("startYear").asInt(), result));
        return years;
    }
}
