package stromvkg.chassis.store;

import io.micrometer.core.instrument.MeterRegistry;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.axonframework.eventhandling.DomainEventMessage;
import org.axonframework.eventhandling.GenericDomainEventMessage;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import stromvkg.events.MarketEvent;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;

/** Appends to the service's event store, and hands each event to the projections and reactions. */
@Component
public class EventLog {
    /** The stream type of events that came from other services; the stream's id is the sender. */
    public static final String RECEIVED = "received";

    private final JdbcClient jdbc;
    private final EventTypes types;
    private final EventHandlers handlers;
    private final Writes writes;
    private final Clock clock;
    private final MeterRegistry meters;

    EventLog(
            JdbcClient jdbc,
            EventTypes types,
            EventHandlers handlers,
            Writes writes,
            Clock clock,
            MeterRegistry meters) {
        this.jdbc = jdbc;
        this.types = types;
        this.handlers = handlers;
        this.writes = writes;
        this.clock = clock;
        this.meters = meters;
    }

    /** Records a fact that belongs to no aggregate. The stream is what an auditor looks it up by. */
    public void record(String streamType, Object streamId, Object event) {
        writes.current().step(() -> append(streamType, streamId.toString(), null, event));
    }

    /** Keeps another service's event, so that every projection can be rebuilt from this store alone. */
    public void receive(String source, long publication, EncodedEvent encoded, Instant at) {
        Write write = writes.current();
        StoredEvent stored = new StoredEvent(RECEIVED, source, publication, encoded, at, write.origin());
        write.step(() -> store(stored, types.decode(encoded), false));
    }

    StoredEvent append(String streamType, String streamId, @Nullable Long sequence, Object event) {
        StoredEvent stored = new StoredEvent(
                streamType,
                streamId,
                sequence,
                types.encode(event),
                clock.instant(),
                writes.current().origin());
        return store(stored, event, event instanceof MarketEvent);
    }

    List<DomainEventMessage<?>> read(String streamType, String streamId, long firstSequence) {
        return jdbc.sql(
                        "select * from event where stream_id = ? and stream_type = ? and sequence >= ? order by sequence")
                .params(streamId, streamType, firstSequence)
                .<DomainEventMessage<?>>query((row, number) -> message(StoredEvent.from(row)))
                .list();
    }

    DomainEventMessage<?> message(StoredEvent stored) {
        return message(stored, types.decode(stored.event()));
    }

    private StoredEvent store(StoredEvent stored, Object event, boolean leavesService) {
        Write write = writes.current();
        write.noteAppend();
        int inserted = jdbc.sql("""
                with appended as (
                  insert into event (stream_type, stream_id, sequence, name, revision, payload, at, actor, correlation,
                                     leaves_service)
                  values (?, ?, ?::bigint, ?, ?, ?, ?, ?, ?, ?) on conflict do nothing returning id)
                insert into event_unchained select id from appended""")
                .params(stored.streamType(), stored.streamId())
                .param(stored.sequence())
                .params(
                        stored.event().name(),
                        stored.event().revision(),
                        stored.event().payload())
                .params(
                        stored.at().atOffset(ZoneOffset.UTC),
                        stored.origin().actor(),
                        stored.origin().correlation())
                .param(leavesService)
                .update();
        if (inserted == 0) {
            throw Refusal.conflict(Finding.of(
                            "already-exists",
                            "There is already a " + stored.streamType() + " " + stored.streamId() + ".")
                    .withRemedy("Choose another id."));
        }
        meters.counter("stromvkg.events.appended", "event", stored.event().name())
                .increment();
        DomainEventMessage<?> message = message(stored, event);
        write.project(() -> handlers.project(message));
        write.reactLater(() -> handlers.react(message));
        return stored;
    }

    private static DomainEventMessage<?> message(StoredEvent stored, Object event) {
        long sequence = Objects.requireNonNullElse(stored.sequence(), 0L);
        return new GenericDomainEventMessage<>(
                stored.streamType(),
                stored.streamId(),
                sequence,
                event,
                Map.of("actor", stored.origin().actor()),
                stored.streamId() + "/" + sequence,
                stored.at());
    }
}
