package stromvkg.curtailment.series;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;
import org.axonframework.eventhandling.EventHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.store.Blobs;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.view.ViewTable;
import stromvkg.events.EventType;
import stromvkg.events.availability.PricesPublished;
import stromvkg.events.availability.PricesWithdrawn;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;
import stromvkg.rules.curtailment.ReliefUnitId;

/** The latest values of each series, kept by month. Every version stays in the events. */
@Projection
public class SeriesBook {
    /** What a series holds. */
    public enum Kind implements Coded {
        FORECAST,
        POTENTIAL,
        METER,
        /** Uploaded by the TSO; it outranks the participant's. */
        GRID_OPERATOR_METER,
        DAY_AHEAD,
        ID_AEP;

        boolean isMeter() {
            return this == METER || this == GRID_OPERATOR_METER;
        }

        boolean isPrice() {
            return this == DAY_AHEAD || this == ID_AEP;
        }
    }

    /**
     * A month of a series has new values.
     *
     * @param subject a unit, a region or the bidding zone
     * @param hash of the blob with all the month's values
     * @param source the upload that caused it; in release 0.1.0 the file's name and SHA-256, or "form"
     */
    @EventType("curtailment.series-recorded")
    record Recorded(Kind kind, String subject, YearMonth month, String hash, int changed, String source) {}

    record PublishedDay(LocalDate day, Series prices) {}

    static final String BIDDING_ZONE = "DE-LU";

    private final ViewTable<Recorded> months;
    private final ViewTable<PublishedDay> published;
    private final Blobs blobs;

    SeriesBook(JdbcClient jdbc, Blobs blobs) {
        months = new ViewTable<>(jdbc, "view_series", Recorded.class);
        published = new ViewTable<>(jdbc, "view_price_day", PublishedDay.class);
        this.blobs = blobs;
    }

    public Series read(Kind kind, Object subject, Span span) {
        Series.Builder all = Series.builder();
        monthsOf(span)
                .forEach(month -> months.find(key(kind, subject.toString(), month))
                        .ifPresent(row -> all.putAll(Series.fromBytes(blobs.get(row.hash())))));
        return all.build().slice(span);
    }

    /** In MW, consumption negative. */
    public Series meter(ReliefUnitId unit, Span span) {
        return read(Kind.METER, unit, span).overlaidWith(read(Kind.GRID_OPERATOR_METER, unit, span));
    }

    /** The prices that the capacity market has published, unless others were uploaded here. */
    public Series dayAhead(Span span) {
        Series.Builder all = Series.builder();
        published
                .all()
                .whereSql(
                        "id between ? and ?",
                        span.start().day().toString(),
                        span.end().day().toString())
                .list()
                .forEach(day -> all.putAll(day.prices()));
        return all.putAll(read(Kind.DAY_AHEAD, BIDDING_ZONE, span)).build().slice(span);
    }

    public Series idAep(Span span) {
        return read(Kind.ID_AEP, BIDDING_ZONE, span);
    }

    private static List<YearMonth> monthsOf(Span span) {
        YearMonth last = span.end().plus(-1).month();
        return Stream.iterate(
                        span.start().month(),
                        month -> span.size() > 0 && !month.isAfter(last),
                        month -> month.plusMonths(1))
                .toList();
    }

    @EventHandler
    void on(Recorded event) {
        months.put(key(event.kind(), event.subject(), event.month()), event);
    }

    @EventHandler
    void on(PricesWithdrawn event) {
        published.remove(event.day());
    }

    @EventHandler
    void on(PricesPublished event) {
        published.put(event.day(), new PublishedDay(event.day(), event.prices().prices()));
    }

    private static String key(Kind kind, String subject, YearMonth month) {
        return kind.code() + "/" + subject + "/" + month;
    }
}
