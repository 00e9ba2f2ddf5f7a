package stromvkg.availability.correction;

import java.util.Collection;
import java.util.List;
import org.axonframework.eventhandling.EventHandler;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.view.ViewQuery;
import stromvkg.chassis.view.ViewTable;
import stromvkg.events.EventType;
import stromvkg.rules.common.Span;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.Correction;
import stromvkg.rules.market.PlantId;

/** The corrections that were reported. A wrong one is withdrawn and reported anew. */
@Projection
public class Corrections {
    /** A TSO has reported a correction. */
    @EventType("availability.correction-reported")
    public record Reported(String id, Correction correction, BidderId bidder, ControlZone zone) {}

    /** A correction no longer counts. */
    @EventType("availability.correction-withdrawn")
    public record Withdrawn(String id, Correction correction, String reason) {}

    /** A correction with the reason of its withdrawal, if any. */
    public record Entry(
            String id,
            Correction correction,
            BidderId bidder,
            ControlZone zone,
            @Nullable String withdrawnFor) {}

    final ViewTable<Entry> table;

    Corrections(JdbcClient jdbc) {
        table = new ViewTable<>(jdbc, "view_correction", Entry.class);
    }

    /** The plants' corrections that count and reach into the span. */
    public List<Entry> inForce(Collection<PlantId> plants, Span span) {
        return inForce(span).whereAny("correction.plant", plants).list();
    }

    boolean isKnown(Correction correction) {
        return inForce(List.of(correction.plant()), correction.span()).stream()
                .map(Entry::correction)
                .anyMatch(known -> known.span().equals(correction.span())
                        && known.kind() == correction.kind()
                        && known.mw().compareTo(correction.mw()) == 0);
    }

    ViewQuery<Entry> inForce(Span span) {
        return table.where("withdrawnFor", null)
                .whereSql(
                        "body->'correction'->'span'->>'start' < ? and body->'correction'->'span'->>'end' > ?",
                        span.end().toString(),
                        span.start().toString());
    }

    @EventHandler
    void on(Reported event) {
        table.put(event.id(), new Entry(event.id(), event.correction(), event.bidder(), event.zone(), null));
    }

    @EventHandler
    void on(Withdrawn event) {
        table.update(
                event.id(),
                entry -> new Entry(entry.id(), entry.correction(), entry.bidder(), entry.zone(), event.reason()));
    }
}
