package stromvkg.securities.party;

import java.util.Optional;
import org.axonframework.eventhandling.EventHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.view.ViewTable;
import stromvkg.events.prequalification.BidderRecorded;
import stromvkg.formats.bank.BankAccount;
import stromvkg.rules.market.BidderId;

/** Each bidder's name, address and bank account, as the prequalification service has them. */
@Projection
public class Bidders {
    private final ViewTable<BidderRecorded> table;

    Bidders(JdbcClient jdbc) {
        table = new ViewTable<>(jdbc, "view_bidder", BidderRecorded.class);
    }

    public Optional<BidderRecorded> find(BidderId bidder) {
        return table.find(bidder);
    }

    public Optional<BankAccount> bankAccount(BidderId bidder) {
        return find(bidder).map(found -> new BankAccount(found.name(), found.iban(), found.bic()));
    }

    @EventHandler
    void on(BidderRecorded event) {
        table.put(event.bidder(), event);
    }
}
