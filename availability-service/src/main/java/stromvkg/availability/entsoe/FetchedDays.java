package stromvkg.availability.entsoe;

import java.time.LocalDate;
import org.axonframework.eventhandling.EventHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.view.ViewTable;
import stromvkg.events.EventType;

/** What ENTSO-E last brought for each day, so that what a TSO has rejected, taken back or corrected does not return. */
@Projection
class FetchedDays {
    /**
     * @param hash the SHA-256 of the day's prices
     */
    @EventType("availability.prices-fetched")
    record Fetched(LocalDate day, String hash, String upload) {}

    private final ViewTable<Fetched> table;

    FetchedDays(JdbcClient jdbc) {
        table = new ViewTable<>(jdbc, "view_fetched_day", Fetched.class);
    }

    boolean isKnown(LocalDate day, String hash) {
        return table.find(day).filter(fetched -> fetched.hash().equals(hash)).isPresent();
    }

    @EventHandler
    void on(Fetched event) {
        table.put(event.day(), event);
    }
}
