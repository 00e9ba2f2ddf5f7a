package stromvkg.availability.series;

import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import org.axonframework.eventhandling.EventHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.view.ViewQuery;
import stromvkg.chassis.view.ViewTable;

/** The latest version of each series and month, and all earlier ones. */
@Projection
public class SeriesVersions {
    private final ViewTable<SeriesVersion> latest;
    private final ViewTable<SeriesVersion> history;

    SeriesVersions(JdbcClient jdbc) {
        latest = new ViewTable<>(jdbc, "view_series", SeriesVersion.class);
        history = new ViewTable<>(jdbc, "view_series_version", SeriesVersion.class);
    }

    public Optional<SeriesVersion> latest(SeriesKind kind, String subject, YearMonth month) {
        return latest.find(SeriesVersion.key(kind, subject, month));
    }

    /** The latest versions of every kind. */
    public List<SeriesVersion> latest(String subject, YearMonth first, YearMonth last) {
        return latest.where("subject", subject)
                .whereSql("body->>'month' between ? and ?", first.toString(), last.toString())
                .orderBy("kind")
                .orderBy("month")
                .list();
    }

    public ViewQuery<SeriesVersion> history(String subject) {
        return history.where("subject", subject);
    }

    public SeriesVersion get(SeriesKind kind, String subject, YearMonth month, int version) {
        return history.get(SeriesVersion.key(kind, subject, month) + "/" + version);
    }

    @EventHandler
    void on(SeriesRecorded event) {
        for (SeriesVersion version : event.versions()) {
            latest.put(version.key(), version);
            history.put(version.key() + "/" + version.version(), version);
        }
    }
}
