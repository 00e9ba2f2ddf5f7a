package stromvkg.chassis.approval;

import java.time.Instant;
import org.axonframework.eventhandling.EventHandler;
import org.axonframework.eventhandling.Timestamp;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.view.ViewTable;
import stromvkg.events.EventType;
import tools.jackson.databind.JsonNode;

/** The service's proposals of every kind. */
@Projection
class Proposals {
    @EventType("approval.proposed")
    record Proposed(String kind, String id, JsonNode content, String by) {}

    @EventType("approval.closed")
    record Closed(
            String kind,
            String id,
            Proposal.Status status,
            String by,
            @Nullable String reason) {}

    record Row(String kind, Proposal<JsonNode> proposal) {}

    final ViewTable<Row> table;

    Proposals(JdbcClient jdbc) {
        table = new ViewTable<>(jdbc, "view_proposal", Row.class);
    }

    static String key(String kind, String id) {
        return kind + "/" + id;
    }

    @EventHandler
    void on(Proposed event, @Timestamp Instant at) {
        table.put(
                key(event.kind(), event.id()),
                new Row(
                        event.kind(),
                        new Proposal<>(
                                event.id(),
                                Proposal.Status.PROPOSED,
                                event.content(),
                                event.by(),
                                at,
                                null,
                                null,
                                null)));
    }

    @EventHandler
    void on(Closed event, @Timestamp Instant at) {
        table.update(key(event.kind(), event.id()), row -> {
            Proposal<JsonNode> open = row.proposal();
            return new Row(
                    row.kind(),
                    new Proposal<>(
                            open.id(),
                            event.status(),
                            open.content(),
                            open.proposedBy(),
                            open.proposedAt(),
                            event.by(),
                            at,
                            event.reason()));
        });
    }
}
