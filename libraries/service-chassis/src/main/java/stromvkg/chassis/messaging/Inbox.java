package stromvkg.chassis.messaging;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.slf4j.MDC;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import stromvkg.chassis.store.EventLog;
import stromvkg.chassis.store.Origin;
import stromvkg.chassis.store.StoredEvent;
import stromvkg.chassis.store.Writes;
import stromvkg.formats.json.Json;

/**
 * Stores and applies other services' publications strictly in their order, each in the transaction that moves its
 * cursor. A repeat is dropped only if it is what was received under its number.
 */
@Component
public class Inbox {
    /** A publication and its offset in the topic. */
    record Delivery(Publication publication, Links links, long offset) {}

    /** The last publication that took effect, and the offset from which the next can stand. */
    record Cursor(
            long publication, long nextOffset, @Nullable String link) {}

    private final JdbcClient jdbc;
    private final Writes writes;
    private final EventLog log;

    Inbox(JdbcClient jdbc, Writes writes, EventLog log) {
        this.jdbc = jdbc;
        this.writes = writes;
        this.log = log;
    }

    /** Whether at least so many of each source's publications have taken effect here. */
    public boolean hasReceived(Map<String, Long> publications) {
        Map<String, Long> received = received();
        return publications.entrySet().stream()
                .allMatch(source -> received.getOrDefault(source.getKey(), 0L) >= source.getValue());
    }

    /** For each source, the number of its publications that have taken effect. */
    public Map<String, Long> received() {
        Map<String, Long> received = new HashMap<>();
        jdbc.sql("select source, publication from inbox_cursor").query(row -> {
            received.put(row.getString(1), row.getLong(2));
        });
        return received;
    }

    Cursor cursor(String source) {
        return jdbc.sql("select publication, next_offset, link from inbox_cursor where source = ?")
                .param(source)
                .query((row, number) -> new Cursor(row.getLong(1), row.getLong(2), row.getString(3)))
                .optional()
                .orElse(new Cursor(0, 0, null));
    }

    /** Applies those that are next in turn, and returns the number of the last publication that has taken effect. */
    long take(String source, List<Delivery> deliveries) {
        Origin origin = Origin.system(source);
        return deliveries.stream()
                        .anyMatch(
                                delivery -> log.isHandled(delivery.publication().name()))
                ? writes.alone(origin, () -> apply(source, deliveries))
                : writes.concurrently(origin, () -> {
                    jdbc.sql("set local synchronous_commit = off").update();
                    writes.lock("inbox/" + source);
                    return apply(source, deliveries);
                });
    }

    private long apply(String source, List<Delivery> deliveries) {
        Cursor cursor = cursor(source);
        List<Publication> repeats = new ArrayList<>();
        for (Delivery delivery : deliveries) {
            Publication publication = delivery.publication();
            if (publication.number() <= cursor.publication()) {
                repeats.add(publication);
            } else if (publication.number() == cursor.publication() + 1) {
                requireKnown(source, repeats);
                repeats.clear();
                if (!delivery.links().canFollow(cursor.link())) {
                    throw rewound(source, cursor.publication());
                }
                receive(source, publication);
                cursor = new Cursor(
                        publication.number(),
                        delivery.offset() + 1,
                        delivery.links().own());
            }
        }
        requireKnown(source, repeats);
        jdbc.sql("""
                insert into inbox_cursor values (?, ?, ?, ?::text) on conflict (source) do update
                set publication = excluded.publication, next_offset = excluded.next_offset, link = excluded.link""")
                .params(source, cursor.publication(), cursor.nextOffset())
                .param(cursor.link())
                .update();
        return cursor.publication();
    }

    /** Version 0.1.0 kept only the events that it handled; a repeat of another cannot be compared. */
    private void requireKnown(String source, List<Publication> repeats) {
        if (repeats.isEmpty()) {
            return;
        }
        Map<Long, Publication> known = new HashMap<>();
        jdbc.sql("select * from event where stream_id = ? and stream_type = ? and sequence = any(?)")
                .params(source, EventLog.RECEIVED)
                .param(repeats.stream().mapToLong(Publication::number).toArray())
                .query(row -> {
                    StoredEvent stored = StoredEvent.from(row);
                    long number = row.getLong("sequence");
                    known.put(
                            number,
                            Publication.of(
                                    number,
                                    stored.event(),
                                    stored.at(),
                                    stored.origin().correlation()));
                });
        for (Publication repeat : repeats) {
            Publication first = known.get(repeat.number());
            if (first != null && !Json.write(first).equals(Json.write(repeat))) {
                throw rewound(source, repeat.number());
            }
        }
    }

    private static IllegalStateException rewound(String source, long number) {
        return new IllegalStateException(
                "The history of %s was rewound: its publication %d is not the one received here"
                        .formatted(source, number));
    }

    private void receive(String source, Publication publication) {
        writes.current().continueFor(Origin.system(source, publication.correlation()));
        MDC.put("correlation", publication.correlation());
        try {
            log.receive(source, publication.number(), publication.event(), publication.at());
        } catch (RuntimeException | Error e) {
            throw new IllegalStateException(
                    "%s (publication %d of %s, correlation %s) failed: %s"
                            .formatted(publication.name(), publication.number(), source, publication.correlation(), e),
                    e);
        } finally {
            MDC.remove("correlation");
        }
    }
}
