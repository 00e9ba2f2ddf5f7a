package stromvkg.chassis.store;

import io.micrometer.core.instrument.MeterRegistry;
import java.time.Clock;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.axonframework.eventhandling.DomainEventMessage;
import org.axonframework.eventhandling.GenericDomainEventMessage;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import stromvkg.events.MarketEvent;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;

/** Appends to the service's event store, and hands each event to the projections and reactions. */
@Component
public class EventLog {
    /** The stream type of events that came from other services; the stream's id is the sender. */
    public static final String RECEIVED = "received";

    private static final BulkInsert APPEND = new BulkInsert("event", """
            with appended as (
              insert into event (stream_type, stream_id, sequence, name, revision, payload, at, actor, correlation,
                                 leaves_service)
              select * from unnest(?::text[], ?::text[], ?::bigint[], ?::text[], ?::integer[], ?::text[],
                                   ?::timestamptz[], ?::text[], ?::text[], ?::boolean[])
              returning id)
            insert into event_unchained select id from appended""");
    private static final String APPEND_IF_NEW = APPEND.sql().replace("returning", "on conflict do nothing returning");

    private final HoldingClient jdbc;
    private final EventTypes types;
    private final EventHandlers handlers;
    private final Writes writes;
    private final Clock clock;
    private final MeterRegistry meters;

    EventLog(
            HoldingClient jdbc,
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

    /** Keeps another service's event, handled here or not, so that any projection can be built from this store alone. */
    public void receive(String source, long publication, EncodedEvent encoded, Instant at) {
        Write write = writes.current();
        StoredEvent stored = new StoredEvent(RECEIVED, source, publication, encoded, at, write.origin());
        write.step(() -> {
            store(stored, false);
            if (isHandled(encoded.name())) {
                handle(stored, types.decode(encoded));
            }
            return stored;
        });
    }

    /** Marks what has been stored so far, for {@link #typesSince}. A concurrent write in flight may fall before it. */
    public long mark() {
        return jdbc.sql("select coalesce(max(id), 0) from event")
                .query(Long.class)
                .single();
    }

    /** The types of the events after the mark that had a handler here. */
    public Set<Class<?>> typesSince(long mark) {
        return jdbc
                .sql("select distinct name from event where id > ?")
                .param(mark)
                .query((row, number) -> row.getString(1))
                .list()
                .stream()
                .flatMap(name -> types.find(name).stream())
                .filter(handlers::handles)
                .collect(Collectors.toSet());
    }

    /** Whether a projection or a reaction takes the events of this name. */
    public boolean isHandled(String name) {
        return types.find(name).filter(handlers::handles).isPresent();
    }

    StoredEvent append(String streamType, String streamId, @Nullable Long sequence, Object event) {
        StoredEvent stored = new StoredEvent(
                streamType,
                streamId,
                sequence,
                types.encode(event),
                clock.instant(),
                writes.current().origin());
        store(stored, event instanceof MarketEvent);
        handle(stored, event);
        return stored;
    }

    List<DomainEventMessage<?>> read(String streamType, String streamId, long firstSequence) {
        return jdbc.sqlOn(
                        List.of(APPEND.table()),
                        "select * from event where stream_id = ? and stream_type = ? and sequence >= ? order by sequence")
                .params(streamId, streamType, firstSequence)
                .<DomainEventMessage<?>>query((row, number) -> message(StoredEvent.from(row)))
                .list();
    }

    DomainEventMessage<?> message(StoredEvent stored) {
        return message(stored, types.decode(stored.event()));
    }

    private void store(StoredEvent stored, boolean leavesService) {
        writes.current().noteAppend();
        @Nullable
        String[] row = {
            stored.streamType(),
            stored.streamId(),
            Objects.toString(stored.sequence(), null),
            stored.event().name(),
            Integer.toString(stored.event().revision()),
            stored.event().payload(),
            stored.at().toString(),
            stored.origin().actor(),
            stored.origin().correlation(),
            Boolean.toString(leavesService)
        };
        if (Objects.equals(stored.sequence(), 0L)) {
            openStream(stored, row);
        } else {
            jdbc.hold(APPEND, new Object(), row);
        }
        meters.counter("stromvkg.events.appended", "event", stored.event().name())
                .increment();
    }

    private void handle(StoredEvent stored, Object event) {
        Write write = writes.current();
        DomainEventMessage<?> message = message(stored, event);
        write.project(() -> handlers.project(message));
        write.reactLater(() -> handlers.react(message));
    }

    /** An aggregate's first event is not held back, since only the database knows whether its id is free. */
    private void openStream(StoredEvent stored, @Nullable String[] row) {
        List<String[]> columns =
                Arrays.stream(row).map(cell -> new String[] {cell}).toList();
        if (jdbc.sqlOn(List.of(APPEND.table()), APPEND_IF_NEW).params(columns).update() == 0) {
            throw Refusal.conflict(Finding.of(
                            "already-exists",
                            "There is already a " + stored.streamType() + " " + stored.streamId() + ".")
                    .withRemedy("Choose another id."));
        }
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
