package stromvkg.chassis.messaging;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.slf4j.MDC;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import stromvkg.chassis.store.EventHandlers;
import stromvkg.chassis.store.EventLog;
import stromvkg.chassis.store.EventTypes;
import stromvkg.chassis.store.Origin;
import stromvkg.chassis.store.Writes;

/** Applies other services' publications strictly in their order, each in the transaction that moves its cursor. */
@Component
public class Inbox {
    /** A publication and its offset in the topic. */
    record Delivery(Publication publication, long offset) {}

    /** The last publication that took effect, and the offset from which the next can stand. */
    record Cursor(long publication, long nextOffset) {}

    private final JdbcClient jdbc;
    private final Writes writes;
    private final EventLog log;
    private final EventTypes types;
    private final EventHandlers handlers;

    Inbox(JdbcClient jdbc, Writes writes, EventLog log, EventTypes types, EventHandlers handlers) {
        this.jdbc = jdbc;
        this.writes = writes;
        this.log = log;
        this.types = types;
        this.handlers = handlers;
    }

    /** Whether at least so many of each source's publications have taken effect here. */
    public boolean hasReceived(Map<String, Long> publications) {
        Map<String, Long> received = new HashMap<>();
        jdbc.sql("select source, publication from inbox_cursor").query(row -> {
            received.put(row.getString(1), row.getLong(2));
        });
        return publications.entrySet().stream()
                .allMatch(source -> received.getOrDefault(source.getKey(), 0L) >= source.getValue());
    }

    long received(String source) {
        return cursor(source).publication();
    }

    Cursor cursor(String source) {
        return jdbc.sql("select publication, next_offset from inbox_cursor where source = ?")
                .param(source)
                .query((row, number) -> new Cursor(row.getLong(1), row.getLong(2)))
                .optional()
                .orElse(new Cursor(0, 0));
    }

    /** Applies those that are next in turn, and returns the number of the last publication that has taken effect. */
    long take(String source, List<Delivery> deliveries) {
        Origin origin = Origin.system(source);
        return deliveries.stream().anyMatch(delivery -> isHandled(delivery.publication()))
                ? writes.alone(origin, () -> apply(source, deliveries))
                : writes.concurrently(origin, () -> {
                    jdbc.sql("set local synchronous_commit = off").update();
                    writes.lock("inbox/" + source);
                    return apply(source, deliveries);
                });
    }

    private long apply(String source, List<Delivery> deliveries) {
        Cursor cursor = cursor(source);
        for (Delivery delivery : deliveries) {
            Publication publication = delivery.publication();
            if (publication.number() == cursor.publication() + 1) {
                if (isHandled(publication)) {
                    receive(source, publication);
                }
                cursor = new Cursor(publication.number(), delivery.offset() + 1);
            }
        }
        jdbc.sql("""
                insert into inbox_cursor values (?, ?, ?) on conflict (source) do update
                set publication = excluded.publication, next_offset = excluded.next_offset""").params(source, cursor.publication(), cursor.nextOffset()).update();
        return cursor.publication();
    }

    private void receive(String source, Publication publication) {
        writes.current().continueFor(new Origin("system:" + source, publication.correlation()));
        MDC.put("correlation", publication.correlation());
        try {
            log.receive(source, publication.number(), publication.event(), publication.at());
        } catch (RuntimeException e) {
            throw new IllegalStateException(
                    "%s (publication %d of %s, correlation %s) failed: %s"
                            .formatted(publication.name(), publication.number(), source, publication.correlation(), e),
                    e);
        } finally {
            MDC.remove("correlation");
        }
    }

    private boolean isHandled(Publication publication) {
        return types.find(publication.name()).filter(handlers::handles).isPresent();
    }
}
