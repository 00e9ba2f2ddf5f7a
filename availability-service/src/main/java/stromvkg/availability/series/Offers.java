package stromvkg.availability.series;

import java.time.YearMonth;
import java.util.Collection;
import java.util.List;
import org.axonframework.eventhandling.EventHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.view.ViewTable;

/** Every offer, in the order of arrival. */
@Projection
class Offers {
    private final ViewTable<Offer> table;

    Offers(JdbcClient jdbc) {
        table = new ViewTable<>(jdbc, "view_series_offer", Offer.class);
    }

    List<Offer> of(Collection<String> subjects, Collection<YearMonth> months) {
        return table.all()
                .whereAny("subject", subjects)
                .whereAny("month", months)
                .list();
    }

    List<Offer> of(String upload) {
        return table.where("upload", upload).list();
    }

    @EventHandler
    void on(Offer.Made event) {
        event.offers().forEach(offer -> table.put(offer.upload() + "/" + offer.subject() + "/" + offer.month(), offer));
    }
}
