package stromvkg.availability.series;

import org.axonframework.eventhandling.EventHandler;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.view.ViewQuery;
import stromvkg.chassis.view.ViewTable;
import stromvkg.formats.text.InputFile;

/** Every upload with its import report. */
@Projection
public class Uploads {
    private static final int MAX_NAME_LENGTH = 200;

    private final ViewTable<Upload> table;

    Uploads(JdbcClient jdbc) {
        table = new ViewTable<>(jdbc, "view_upload", Upload.class);
    }

    /** A request's body as a file, under a name that is safe to store and show. */
    public static InputFile file(@Nullable String name, byte[] content) {
        String clean = name == null || name.isBlank() ? "upload" : name.replaceAll("\\p{Cntrl}", "_");
        return new InputFile(clean.substring(0, Math.min(clean.length(), MAX_NAME_LENGTH)), content);
    }

    ViewQuery<Upload> visibleTo(Caller caller) {
        return table.all().whereGiven("bidder", caller.organisation()).whereGiven("zone", caller.zone());
    }

    @EventHandler
    void on(Upload event) {
        table.put(event.id(), event);
    }
}
