package stromvkg.chassis.store;

import java.lang.annotation.Annotation;
import java.util.List;
import java.util.stream.Stream;
import org.axonframework.eventhandling.AnnotationEventHandlerAdapter;
import org.axonframework.eventhandling.EventMessage;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.core.annotation.AnnotationAwareOrderComparator;
import org.springframework.stereotype.Component;

/** The service's projections and reactions. Each kind runs in its {@code @Order}, then by class name. */
@Component
public class EventHandlers implements SmartInitializingSingleton {
    private final ListableBeanFactory beans;
    private List<AnnotationEventHandlerAdapter> projections = List.of();
    private List<AnnotationEventHandlerAdapter> reactions = List.of();

    EventHandlers(ListableBeanFactory beans) {
        this.beans = beans;
    }

    @Override
    public void afterSingletonsInstantiated() {
        projections = adapters(Projection.class);
        reactions = adapters(Reaction.class);
    }

    public boolean handles(Class<?> eventType) {
        return Stream.concat(projections.stream(), reactions.stream())
                .anyMatch(handler -> handler.canHandleType(eventType));
    }

    void project(EventMessage<?> event) {
        projections.forEach(handler -> call(handler, event));
    }

    void react(EventMessage<?> event) {
        reactions.forEach(handler -> call(handler, event));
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
            if (handler.canHandleType(event.getPayloadType())) {
                handler.handle(event);
            }
        } catch (RuntimeException e) {
            throw e;
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }
}
