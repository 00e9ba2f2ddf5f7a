package stromvkg.chassis.operations;

import io.swagger.v3.oas.annotations.Operation;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.security.Role;
import stromvkg.chassis.store.EncodedEvent;
import stromvkg.chassis.store.EventChain;
import stromvkg.chassis.store.EventTypes;
import stromvkg.chassis.store.Rebuild;
import stromvkg.chassis.store.StoredEvent;
import stromvkg.chassis.view.Page;
import stromvkg.chassis.view.Paging;
import stromvkg.events.EventType;
import stromvkg.formats.json.Json;

/** The service's events for auditors, the head of their chain for everyone, and the rebuild from them. */
@RestController
class HistoryController {
    record Rebuilt(long events) {}

    private static final String MATCHING = """
             from event_chain c join event e on e.id = c.event_id
            where (:type = '' or stream_type = :type) and (:id = '' or stream_id = :id)
              and (:search = '' or strpos(lower(concat_ws(' ', name, stream_id, actor, correlation)), lower(:search)) > 0)""";

    private final JdbcClient jdbc;
    private final EventChain chain;
    private final EventTypes types;
    private final Rebuild rebuild;

    HistoryController(JdbcClient jdbc, EventChain chain, EventTypes types, Rebuild rebuild) {
        this.jdbc = jdbc;
        this.chain = chain;
        this.types = types;
        this.rebuild = rebuild;
    }

    @Operation(summary = "The last link of the service's hash chain")
    @GetMapping("/api/v1/public/chains/${spring.application.name}")
    EventChain.Head head() {
        return chain.extend();
    }

    @Operation(summary = "The service's events in order, or those of one object")
    @GetMapping("/api/v1/audit/${spring.application.name}/events")
    Page<HistoryEntry> events(
            Caller caller,
            Paging paging,
            @RequestParam(defaultValue = "") String type,
            @RequestParam(defaultValue = "") String id) {
        chain.extend();
        Map<String, Object> filter = Map.of("type", type, "id", id, "search", paging.search());
        List<HistoryEntry> entries = jdbc.sql("select *" + MATCHING + " order by position limit :size offset :skip")
                .params(filter)
                .param("size", paging.size())
                .param("skip", paging.offset())
                .query((row, number) -> entry(row, caller))
                .list();
        long total = jdbc.sql("select count(*)" + MATCHING)
                .params(filter)
                .query(Long.class)
                .single();
        return new Page<>(entries, paging.page(), paging.size(), total);
    }

    @Operation(summary = "Rebuild all of the service's projections from its events")
    @PostMapping("/api/v1/operations/${spring.application.name}/rebuild")
    Rebuilt rebuild() {
        return new Rebuilt(rebuild.run());
    }

    private HistoryEntry entry(ResultSet row, Caller caller) throws SQLException {
        StoredEvent stored = StoredEvent.from(row);
        EncodedEvent event = stored.event();
        boolean shown = caller.role() == Role.REGULATOR
                || types.find(event.name())
                        .filter(type -> !type.getAnnotation(EventType.class).regulatorOnly())
                        .isPresent();
        return new HistoryEntry(
                row.getLong("position"),
                stored.streamType(),
                stored.streamId(),
                event.name(),
                event.revision(),
                stored.at(),
                stored.origin().actor(),
                stored.origin().correlation(),
                shown ? Json.tree(event.payload()) : null,
                row.getString("hash"));
    }
}
