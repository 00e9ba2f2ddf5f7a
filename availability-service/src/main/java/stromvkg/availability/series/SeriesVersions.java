package stromvkg.availability.series;

import java.time.YearMonth;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.axonframework.eventhandling.EventHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.view.ViewQuery;
import stromvkg.chassis.view.ViewTable;
import stromvkg.rules.common.Span;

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
        return latest(List.of(subject), first, last);
    }

    /** The same for several subjects. */
    public List<SeriesVersion> latest(Collection<String> subjects, YearMonth first, YearMonth last) {
        return latest.all()
                .whereAny("subject", subjects)
                .whereSql("body->>'month' between ? and ?", first.toString(), last.toString())
                .orderBy("kind")
                .orderBy("month")
                .list();
    }

    /** The plants for which one sender has delivered every meter value of the month. */
    public Set<String> fullyMetered(YearMonth month) {
        return latest.where("month", month).where("values", Span.ofMonth(month).size()).list().stream()
                .filter(version -> version.kind().isMeter())
                .map(SeriesVersion::subject)
                .collect(Collectors.toSet());
    }

    public ViewQuery<SeriesVersion> history(String subject) {
        return history.where("subject", subject);
    }

    public SeriesVersion get(SeriesKind kind, String subject, YearMonth month, int version) {
        return history.get(SeriesVersion.key(kind, subject, month) + "/" + version);
    }

    /** The versions that are all that is known of what their uploads said, in their order. */
    List<SeriesVersion> overlaid(Collection<String> subjects, Collection<YearMonth> months) {
        return history.where("cause", null)
                .whereAny("subject", subjects)
                .whereAny("month", months)
                .orderBy("version")
                .list();
    }

    List<SeriesVersion> madeBy(String upload) {
        return history.where("upload", upload).list();
    }

    @EventHandler
    void on(SeriesRecorded event) {
        for (SeriesVersion version : event.versions()) {
            latest.put(version.key(), version);
            history.put(version.key() + "/" + version.version(), version);
        }
    }
}
