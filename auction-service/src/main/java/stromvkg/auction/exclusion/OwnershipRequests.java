package stromvkg.auction.exclusion;

import java.time.LocalDate;
import org.axonframework.eventhandling.EventHandler;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.view.ViewTable;
import stromvkg.rules.market.BidderId;

/** The requests under § 50(3). */
@Projection
class OwnershipRequests {
    record Inquiry(
            String id,
            BidderId bidder,
            String documents,
            LocalDate requestedOn,
            LocalDate dueOn,
            @Nullable LocalDate receivedOn) {}

    final ViewTable<Inquiry> table;

    OwnershipRequests(JdbcClient jdbc) {
        this.table = new ViewTable<>(jdbc, "view_ownership_request", Inquiry.class);
    }

    @EventHandler
    void on(OwnershipRequest.Requested event) {
        table.put(
                event.id(),
                new Inquiry(event.id(), event.bidder(), event.documents(), event.requestedOn(), event.dueOn(), null));
    }

    @EventHandler
    void on(OwnershipRequest.Received event) {
        table.update(
                event.id(),
                row -> new Inquiry(
                        row.id(), row.bidder(), row.documents(), row.requestedOn(), row.dueOn(), event.receivedOn()));
    }
}
