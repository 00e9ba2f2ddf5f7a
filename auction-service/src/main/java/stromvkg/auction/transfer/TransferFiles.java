package stromvkg.auction.transfer;

import java.util.List;
import org.axonframework.eventhandling.EventHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.view.ViewQuery;
import stromvkg.chassis.view.ViewTable;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;

/** The applications. */
@Projection
class TransferFiles {
    final ViewTable<TransferFile> table;

    TransferFiles(JdbcClient jdbc) {
        table = new ViewTable<>(jdbc, "view_transfer", TransferFile.class);
    }

    TransferFile visible(Caller caller, String id) {
        return table.get(id, file -> file.isVisibleTo(caller));
    }

    ViewQuery<TransferFile> visible(Caller caller) {
        BidderId party = caller.organisation();
        return party == null
                ? table.all().whereGiven("zone", caller.zone())
                : table.all().whereSql("? in (body->>'giver', body->'terms'->>'acquirer')", party.value());
    }

    List<TransferFile> openFor(BidId obligation) {
        return table.where("terms.obligation", obligation).list().stream()
                .filter(file -> file.status().isOpen())
                .toList();
    }

    String nextId() {
        return "T-" + (table.all().count() + 1);
    }

    @EventHandler
    void on(TransferEvent.AppliedFor event) {
        table.put(event.id(), TransferFile.of(event));
    }

    @EventHandler
    void on(TransferEvent event) {
        table.update(event.id(), file -> file.after(event));
    }
}
