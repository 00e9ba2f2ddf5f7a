package stromvkg.availability.series;

import java.util.Collection;
import java.util.Set;
import org.axonframework.eventhandling.EventHandler;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.view.ViewQuery;
import stromvkg.chassis.view.ViewTable;
import stromvkg.formats.text.InputFile;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.common.UploadStatus;
import stromvkg.rules.market.ControlZone;

/** Every upload with its import report. */
@Projection
public class Uploads {
    private static final int MAX_NAME_LENGTH = 200;

    private final JdbcClient jdbc;
    private final ViewTable<Upload> table;

    Uploads(JdbcClient jdbc) {
        this.jdbc = jdbc;
        table = new ViewTable<>(jdbc, "view_upload", Upload.class);
    }

    /** A request's body as a file, under a name that is safe to store and show. */
    public static InputFile file(@Nullable String name, byte[] content) {
        String clean = name == null || name.isBlank() ? "upload" : name.replaceAll("\\p{Cntrl}", "_");
        return new InputFile(clean.substring(0, Math.min(clean.length(), MAX_NAME_LENGTH)), content);
    }

    /** Those of the uploads that wait, were rejected or were taken back. */
    public Set<String> notCounting(Collection<String> ids) {
        return ids.isEmpty()
                ? Set.of()
                : Set.copyOf(jdbc.sql("select id from view_upload where id = any(?) and body->>'status' <> ?")
                        .param(ids.toArray(String[]::new))
                        .param(UploadStatus.ACCEPTED.code())
                        .query((row, number) -> row.getString(1))
                        .list());
    }

    /** Prices and quotes belong to no plant, and any TSO answers for them. */
    ViewQuery<Upload> visibleTo(Caller caller) {
        ViewQuery<Upload> own = table.all().whereGiven("bidder", caller.organisation());
        ControlZone zone = caller.zone();
        return zone == null ? own : own.whereSql("body->>'zone' = ? or body->'plants' = '[]'", zone.code());
    }

    Upload get(Caller caller, String id) {
        return visibleTo(caller).whereSql("id = ?", id).first().orElseThrow(() -> Refusal.notFound("upload", id));
    }

    @EventHandler
    void on(UploadDecided event) {
        table.update(event.upload(), upload -> upload.after(event.decision()));
    }

    @EventHandler
    void on(UploadDecided.Recounted event) {
        table.update(event.upload(), upload -> upload.after(event.outcome()));
    }

    @EventHandler
    void on(Upload event) {
        table.put(event.id(), event);
    }
}
