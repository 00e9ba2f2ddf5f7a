package stromvkg.prequalification.completion;

import java.util.Optional;
import org.axonframework.eventhandling.EventHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.view.ViewTable;
import stromvkg.events.EventType;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;

/** The figures that a holder has gathered for its completion. Only the organisation that saved them sees them. */
@Projection
class CompletionDrafts {
    /**
     * A draft was saved.
     *
     * @param sha256 of the figures, as JSON
     */
    @EventType("prequalification.completion-draft-saved")
    record Saved(BidId bid, BidderId bidder, String sha256, String by) {}

    private final ViewTable<Saved> table;

    CompletionDrafts(JdbcClient jdbc) {
        table = new ViewTable<>(jdbc, "view_completion_draft", Saved.class);
    }

    Optional<String> sha256Of(BidId bid, BidderId holder) {
        return table.find(bid).filter(draft -> draft.bidder().equals(holder)).map(Saved::sha256);
    }

    @EventHandler
    void on(Saved event) {
        table.put(event.bid(), event);
    }
}
