package stromvkg.auction.obligation;

import java.util.Optional;
import org.axonframework.eventhandling.EventHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.view.ViewTable;
import stromvkg.rules.market.BidId;

/** The regulator's proposals to end an award. */
@Projection
class EndProposals {
    final ViewTable<EndProposal> table;

    EndProposals(JdbcClient jdbc) {
        table = new ViewTable<>(jdbc, "view_end_proposal", EndProposal.class);
    }

    Optional<EndProposal> openFor(BidId obligation) {
        return table.where("obligation", obligation).where("status", EndProposal.Status.PROPOSED).list().stream()
                .findAny();
    }

    String nextId() {
        return "E-" + (table.all().count() + 1);
    }

    @EventHandler
    void on(EndProposal.Proposed event) {
        table.put(
                event.id(),
                new EndProposal(
                        event.id(),
                        event.obligation(),
                        EndProposal.Status.PROPOSED,
                        event.decision(),
                        event.by(),
                        event.on(),
                        null));
    }

    @EventHandler
    void on(EndProposal.Closed event) {
        table.update(event.id(), proposal -> proposal.after(event));
    }
}
