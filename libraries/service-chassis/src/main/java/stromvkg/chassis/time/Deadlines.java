package stromvkg.chassis.time;

import java.time.Instant;
import org.springframework.stereotype.Component;
import stromvkg.chassis.store.BulkInsert;
import stromvkg.chassis.store.EncodedEvent;
import stromvkg.chassis.store.EventTypes;
import stromvkg.chassis.store.HoldingClient;
import stromvkg.chassis.store.Reaction;
import stromvkg.chassis.store.Writes;

/**
 * Events that are recorded when their time has come, also if the service was down at that time.
 *
 * <p>A {@link Reaction} schedules them and handles them. A deadline fires soon after its time, never before, so a
 * command that must be refused after it asks the clock itself.
 */
@Component
public class Deadlines {
    /** A row without a time cancels. */
    private static final BulkInsert SCHEDULE = new BulkInsert("deadline", """
            with given (key, due_at, name, revision, payload) as (
              select * from unnest(?::text[], ?::timestamptz[], ?::text[], ?::integer[], ?::text[])),
            cancelled as (delete from deadline where key = any(array(select key from given where due_at is null)))
            insert into deadline select * from given where due_at is not null
            on conflict (key) do update set
              due_at = excluded.due_at, name = excluded.name, revision = excluded.revision, payload = excluded.payload""");

    private final HoldingClient jdbc;
    private final EventTypes types;
    private final Writes writes;

    Deadlines(HoldingClient jdbc, EventTypes types, Writes writes) {
        this.jdbc = jdbc;
        this.types = types;
        this.writes = writes;
    }

    /** Schedules the event, in place of any other under this key. */
    public void schedule(String key, Instant dueAt, Object event) {
        writes.current().noteDeadline();
        EncodedEvent encoded = types.encode(event);
        jdbc.hold(
                SCHEDULE,
                key,
                key,
                dueAt.toString(),
                encoded.name(),
                Integer.toString(encoded.revision()),
                encoded.payload());
    }

    public void cancel(String key) {
        writes.current().noteDeadline();
        jdbc.hold(SCHEDULE, key, key, null, null, null, null);
    }
}
