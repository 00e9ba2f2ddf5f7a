package stromvkg.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.IntStream;
import stromvkg.chassis.store.EncodedEvent;
import stromvkg.chassis.store.EventTypes;
import stromvkg.chassis.web.RequestBinder;
import stromvkg.events.EventType;
import stromvkg.formats.json.Json;
import tools.jackson.databind.JsonNode;

/**
 * Guarantee 8: each revision of each event has a frozen sample, which every later version must read.
 *
 * <p>Samples are lines of {@code src/test/resources/frozen-events/<package>.jsonl}. {@code -Dstromvkg.freeze=true}
 * adds generated ones for new events and revisions; a released line is never changed.
 */
public final class FrozenEvents {
    private record Sample(String name, int revision, JsonNode payload) {}

    private FrozenEvents() {}

    /** Checks the events in the packages and below them. */
    public static void verify(String... packages) throws IOException {
        for (String base : packages) {
            EventTypes types = new EventTypes(List.of(base));
            Path file = Path.of("src/test/resources/frozen-events", base + ".jsonl");
            if (Boolean.getBoolean("stromvkg.freeze")) {
                freezeMissing(types, file);
            }
            List<Sample> samples = read(file);
            assertThat(missing(types, samples))
                    .as("events without a sample in %s; run with -Dstromvkg.freeze=true", file)
                    .isEmpty();
            samples.forEach(sample -> verify(types, sample));
        }
    }

    private static void verify(EventTypes types, Sample sample) {
        Object event = types.decode(new EncodedEvent(sample.name(), sample.revision(), Json.write(sample.payload())));
        EncodedEvent again = types.encode(event);
        JsonNode written = Json.tree(again.payload());
        // Fails where the event has gained a required field that the stored ones do not have.
        RequestBinder.bind(written, Json.MAPPER.constructType(event.getClass()));
        if (again.revision() == sample.revision()) {
            assertKept(sample.payload(), written, sample.name());
        }
    }

    private static void assertKept(JsonNode frozen, JsonNode written, String place) {
        if (frozen.isObject()) {
            frozen.forEachEntry((name, value) -> assertKept(value, written.path(name), place + "." + name));
        } else if (frozen.isArray()) {
            IntStream.range(0, frozen.size())
                    .forEach(i -> assertKept(frozen.get(i), written.path(i), place + "[" + i + "]"));
        } else {
            assertThat(written.toString()).as(place).isEqualTo(frozen.toString());
        }
    }

    private static List<Class<?>> missing(EventTypes types, List<Sample> samples) {
        return types.all().values().stream()
                .filter(type -> {
                    EventType wanted = type.getAnnotation(EventType.class);
                    return samples.stream()
                            .noneMatch(sample ->
                                    sample.name().equals(wanted.value()) && sample.revision() == wanted.revision());
                })
                .toList();
    }

    private static void freezeMissing(EventTypes types, Path file) throws IOException {
        Files.createDirectories(file.getParent());
        for (Class<?> type : missing(types, read(file))) {
            EncodedEvent event = types.encode(SampleValues.of(type));
            String line = Json.write(new Sample(event.name(), event.revision(), Json.tree(event.payload())));
            Files.writeString(file, line + "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        }
    }

    private static List<Sample> read(Path file) throws IOException {
        return Files.exists(file)
                ? Files.readAllLines(file).stream()
                        .map(line -> Json.read(line, Sample.class))
                        .toList()
                : List.of();
    }
}
