package stromvkg.availability.price;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.axonframework.eventhandling.EventHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.availability.price.QuotesRecorded.Commodity;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.view.ViewTable;
import stromvkg.events.EventType;

/** The quotes of every upload, whether or not it counts. */
@Projection
class QuoteOffers {
    /** All the quotes of a file. */
    @EventType("availability.quotes-offered")
    record Offered(Commodity commodity, Map<LocalDate, BigDecimal> quotes, String upload) {}

    /**
     * @param number rises in the order of arrival
     */
    record Offer(
            String upload,
            long number,
            Commodity commodity,
            LocalDate first,
            LocalDate last,
            Map<LocalDate, BigDecimal> quotes) {}

    private final ViewTable<Offer> table;

    QuoteOffers(JdbcClient jdbc) {
        table = new ViewTable<>(jdbc, "view_quote_offer", Offer.class);
    }

    Optional<Offer> of(String upload) {
        return table.find(upload);
    }

    /** The offers that reach into the days of this one, with itself, in the order of their arrival. */
    List<Offer> overlapping(Offer offer) {
        return table
                .where("commodity", offer.commodity())
                .whereSql(
                        "body->>'first' <= ? and body->>'last' >= ?",
                        offer.last().toString(),
                        offer.first().toString())
                .list()
                .stream()
                .sorted(Comparator.comparing(Offer::number))
                .toList();
    }

    @EventHandler
    void on(Offered event) {
        add(event.commodity(), event.quotes(), event.upload());
    }

    @EventHandler
    void on(QuotesRecorded event) {
        add(event.commodity(), event.quotes(), event.upload());
    }

    private void add(Commodity commodity, Map<LocalDate, BigDecimal> quotes, String upload) {
        table.put(
                upload,
                new Offer(
                        upload,
                        table.all().count(),
                        commodity,
                        Collections.min(quotes.keySet()),
                        Collections.max(quotes.keySet()),
                        quotes));
    }
}
