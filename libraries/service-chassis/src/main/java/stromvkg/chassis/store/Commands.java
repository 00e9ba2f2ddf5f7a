package stromvkg.chassis.store;

import io.micrometer.core.instrument.MeterRegistry;
import java.util.Optional;
import org.axonframework.commandhandling.SimpleCommandBus;
import org.axonframework.commandhandling.gateway.CommandGateway;
import org.axonframework.commandhandling.gateway.DefaultCommandGateway;
import org.axonframework.common.lock.NoOpLock;
import org.axonframework.eventsourcing.EventSourcingRepository;
import org.axonframework.eventsourcing.eventstore.EmbeddedEventStore;
import org.axonframework.messaging.annotation.ClasspathParameterResolverFactory;
import org.axonframework.messaging.annotation.MultiParameterResolverFactory;
import org.axonframework.modelling.command.AggregateAnnotationCommandHandler;
import org.axonframework.modelling.command.AggregateNotFoundException;
import org.axonframework.modelling.command.AggregateRoot;
import org.axonframework.modelling.command.inspection.AggregateModel;
import org.axonframework.modelling.command.inspection.AnnotatedAggregateMetaModelFactory;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.stereotype.Component;
import stromvkg.chassis.Service;
import stromvkg.rules.common.Refusal;

/**
 * Sends commands to the service's Axon aggregates, within the current write.
 *
 * <p>Axon is wired here by hand: it joins the write's transaction, and PostgreSQL holds its aggregate locks.
 */
@Component
public class Commands implements SmartInitializingSingleton {
    private final SimpleCommandBus bus = SimpleCommandBus.builder().build();
    private final CommandGateway gateway =
            DefaultCommandGateway.builder().commandBus(bus).build();
    private final Service service;
    private final BeanFactory beans;
    private final EventLog log;
    private final Writes writes;
    private final MeterRegistry meters;

    Commands(Service service, BeanFactory beans, EventLog log, Writes writes, MeterRegistry meters) {
        this.service = service;
        this.beans = beans;
        this.log = log;
        this.writes = writes;
        this.meters = meters;
    }

    /** When this returns, the projections show the command's events. */
    public void send(Object command) {
        try {
            writes.current()
                    .step(() -> meters.timer(
                                    "stromvkg.commands",
                                    "command",
                                    command.getClass().getSimpleName())
                            .record(() -> Optional.ofNullable(gateway.sendAndWait(command))));
        } catch (AggregateNotFoundException e) {
            throw Refusal.notFound("object", e.getAggregateIdentifier());
        }
    }

    @Override
    public void afterSingletonsInstantiated() {
        ClassesOf.annotatedWith(AggregateRoot.class, service.mainClass().getPackageName())
                .forEach(this::subscribe);
    }

    private <T> void subscribe(Class<T> aggregate) {
        String type = aggregate.getAnnotation(AggregateRoot.class).type();
        if (type.isEmpty()) {
            throw new IllegalStateException(aggregate + " needs a stable name: @AggregateRoot(type = ...)");
        }
        AggregateModel<T> model = AnnotatedAggregateMetaModelFactory.inspectAggregate(
                aggregate,
                MultiParameterResolverFactory.ordered(
                        ClasspathParameterResolverFactory.forClass(aggregate), new BeanParameters(beans)));
        EventSourcingRepository<T> repository = EventSourcingRepository.builder(aggregate)
                .aggregateModel(model)
                .eventStore(EmbeddedEventStore.builder()
                        .storageEngine(new AggregateStreams(type, log))
                        .build())
                .lockFactory(id -> {
                    writes.lock(type + "/" + id);
                    return NoOpLock.INSTANCE;
                })
                .build();
        AggregateAnnotationCommandHandler.<T>builder()
                .aggregateType(aggregate)
                .aggregateModel(model)
                .repository(repository)
                .build()
                .subscribe(bus);
    }
}
