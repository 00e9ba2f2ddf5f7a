package stromvkg.chassis.store;

import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.axonframework.eventhandling.AnnotationEventHandlerAdapter;
import org.axonframework.eventhandling.EventMessage;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.core.annotation.AnnotationAwareOrderComparator;
import org.springframework.stereotype.Component;

/** The service's projections and reactions. Each kind runs in its {@code @Order}, then by class name. */
@Component
public class EventHandlers implements SmartInitializingSingleton {
    /** The handlers of one kind, and for each type of event those that take it. */
    private static final class Handlers {
        private final List<AnnotationEventHandlerAdapter> all;
        private final Map<Class<?>, List<AnnotationEventHandlerAdapter>> byType = new ConcurrentHashMap<>();

        Handlers(List<AnnotationEventHandlerAdapter> all) {
            this.all = all;
        }

        List<AnnotationEventHandlerAdapter> of(Class<?> eventType) {
            return byType.computeIfAbsent(
                    eventType,
                    type -> all.stream()
                            .filter(handler -> handler.canHandleType(type))
                            .toList());
        }
    }

    private final ListableBeanFactory beans;
    private Handlers projections = new Handlers(List.of());
    private Handlers reactions = new Handlers(List.of());

    EventHandlers(ListableBeanFactory beans) {
        this.beans = beans;
    }

    @Override
    public void afterSingletonsInstantiated() {
        projections = new Handlers(adapters(Projection.class));
        reactions = new Handlers(adapters(Reaction.class));
    }

    public boolean handles(Class<?> eventType) {
        return !projections.of(eventType).isEmpty() || !reactions.of(eventType).isEmpty();
    }

    /** Each projection with its version and the events that it takes, a line for each. */
    String describeProjections(Map<String, Class<?>> events) {
        return beans.getBeansWithAnnotation(Projection.class).entrySet().stream()
                .map(bean -> {
                    ViewVersion version = beans.findAnnotationOnBean(bean.getKey(), ViewVersion.class);
                    var adapter = new AnnotationEventHandlerAdapter(bean.getValue());
                    return bean.getKey() + " "
                            + (version == null ? 1 : version.value())
                            + " "
                            + events.entrySet().stream()
                                    .filter(event -> adapter.canHandleType(event.getValue()))
                                    .map(Map.Entry::getKey)
                                    .toList();
                })
                .sorted()
                .collect(Collectors.joining("\n"));
    }

    void project(EventMessage<?> event) {
        projections.of(event.getPayloadType()).forEach(handler -> call(handler, event));
    }

    void react(EventMessage<?> event) {
        reactions.of(event.getPayloadType()).forEach(handler -> call(handler, event));
    }

    private List<AnnotationEventHandlerAdapter> adapters(Class<? extends Annotation> kind) {
        return beans.getBeansWithAnnotation(kind).values().stream()
                .sorted(AnnotationAwareOrderComparator.INSTANCE.thenComparing(
                        bean -> bean.getClass().getName()))
                .map(AnnotationEventHandlerAdapter::new)
                .toList();
    }

    private static void call(AnnotationEventHandlerAdapter handler, EventMessage<?> event) {
        try {
            handler.handle(event);
        } catch (RuntimeException e) {
            throw e;
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }
}
