package stromvkg.securities.cover;

import java.util.List;
import org.axonframework.eventhandling.EventHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.view.ViewTable;
import stromvkg.events.auction.RoundClosed;
import stromvkg.events.securities.CoverStated;

/** The closed rounds, and whether their cover has been stated. */
@Projection
class Covers {
    record Cover(RoundClosed round, boolean stated) {}

    final ViewTable<Cover> table;

    Covers(JdbcClient jdbc) {
        table = new ViewTable<>(jdbc, "view_cover", Cover.class);
    }

    List<RoundClosed> awaited() {
        return table.where("stated", false).list().stream().map(Cover::round).toList();
    }

    @EventHandler
    void on(RoundClosed event) {
        if (table.find(event.round()).isEmpty()) {
            table.put(event.round(), new Cover(event, false));
        }
    }

    @EventHandler
    void on(CoverStated event) {
        table.update(event.round(), cover -> new Cover(cover.round(), true));
    }
}
