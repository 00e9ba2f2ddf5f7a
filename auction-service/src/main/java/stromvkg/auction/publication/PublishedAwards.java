package stromvkg.auction.publication;

import java.util.List;
import java.util.Optional;
import org.axonframework.eventhandling.EventHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.view.ViewTable;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.RoundId;

/** The awards of the public results. */
@Projection
class PublishedAwards {
    private final ViewTable<PublishedAward> table;

    PublishedAwards(JdbcClient jdbc) {
        this.table = new ViewTable<>(jdbc, "view_published_award", PublishedAward.class);
    }

    /** In the order of their numbers. */
    List<PublishedAward> of(RoundId round) {
        return table.where("round", round).list();
    }

    Optional<PublishedAward> find(BidId bid) {
        return table.find(bid);
    }

    @EventHandler
    void on(PublishedAward event) {
        table.put(event.bid(), event);
    }
}
