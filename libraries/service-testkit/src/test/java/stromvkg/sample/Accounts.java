package stromvkg.sample;

import org.axonframework.eventhandling.EventHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.view.ViewTable;
import stromvkg.rules.common.Money;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;

@Projection
class Accounts {
    record View(BidId id, BidderId owner, Money balance, int closings) {}

    final ViewTable<View> table;

    Accounts(JdbcClient jdbc) {
        table = new ViewTable<>(jdbc, "view_account", View.class);
    }

    @EventHandler
    void on(Account.Opened event) {
        table.put(event.id(), new View(event.id(), event.owner(), Money.ZERO, 0));
    }

    @EventHandler
    void on(Account.PaidIn event) {
        table.update(event.id(), view -> new View(view.id(), view.owner(), event.balance(), view.closings()));
    }

    @EventHandler
    void on(Account.Closed event) {
        table.update(event.id(), view -> new View(view.id(), view.owner(), view.balance(), view.closings() + 1));
    }
}
