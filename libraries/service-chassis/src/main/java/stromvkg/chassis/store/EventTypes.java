package stromvkg.chassis.store;

import java.lang.reflect.Method;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Component;
import org.springframework.util.ReflectionUtils;
import stromvkg.chassis.Service;
import stromvkg.events.EventType;
import stromvkg.events.MarketEvent;
import stromvkg.formats.json.Json;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Guarantee 8: an event is stored under its {@link EventType} name and revision, never its class name.
 *
 * <p>A record at a revision above 1 declares {@code static void upcast(int revision, ObjectNode json)}, which turns
 * the JSON of that revision into the JSON of the next.
 */
@Component
public class EventTypes {
    private static final Map<String, List<Class<?>>> BY_PACKAGE = new ConcurrentHashMap<>();

    private final Map<String, Class<?>> byName = new TreeMap<>();

    @Autowired
    EventTypes(Service service) {
        this(List.of(
                MarketEvent.class.getPackageName(),
                "stromvkg.chassis.approval",
                service.mainClass().getPackageName()));
    }

    public EventTypes(List<String> packages) {
        for (String name : packages) {
            for (Class<?> type :
                    BY_PACKAGE.computeIfAbsent(name, base -> ClassesOf.annotatedWith(EventType.class, base))) {
                Class<?> other = byName.put(annotation(type).value(), type);
                if (other != null) {
                    throw new IllegalStateException(type + " and " + other + " have the same event name");
                }
            }
        }
    }

    public Map<String, Class<?>> all() {
        return Collections.unmodifiableMap(byName);
    }

    public Optional<Class<?>> find(String name) {
        return Optional.ofNullable(byName.get(name));
    }

    public EncodedEvent encode(Object event) {
        EventType type = annotation(event.getClass());
        return new EncodedEvent(type.value(), type.revision(), Json.write(event));
    }

    public Object decode(EncodedEvent event) {
        Class<?> type =
                find(event.name()).orElseThrow(() -> new IllegalStateException("No event is named " + event.name()));
        int current = annotation(type).revision();
        if (event.revision() == current) {
            return Json.read(event.payload(), type);
        }
        Method upcast = ReflectionUtils.findMethod(type, "upcast", int.class, ObjectNode.class);
        if (event.revision() > current || upcast == null) {
            throw new IllegalStateException(
                    "This version cannot read revision " + event.revision() + " of " + event.name());
        }
        ReflectionUtils.makeAccessible(upcast);
        JsonNode json = Json.tree(event.payload());
        for (int revision = event.revision(); revision < current; revision++) {
            ReflectionUtils.invokeMethod(upcast, null, revision, json);
        }
        return Json.MAPPER.treeToValue(json, type);
    }

    private static EventType annotation(Class<?> type) {
        EventType annotation = type.getAnnotation(EventType.class);
        if (annotation == null) {
            throw new IllegalArgumentException(type + " needs an @EventType");
        }
        return annotation;
    }
}
