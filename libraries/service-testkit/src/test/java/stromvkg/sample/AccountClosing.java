package stromvkg.sample;

import org.axonframework.eventhandling.EventHandler;
import stromvkg.chassis.store.Commands;
import stromvkg.chassis.store.Reaction;
import stromvkg.chassis.time.Deadlines;
import stromvkg.events.EventType;
import stromvkg.events.obligation.AwardEnded;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.market.BidId;

@Reaction
class AccountClosing {
    @EventType("sample.expired")
    record Expired(BidId id) {}

    private final Commands commands;
    private final Deadlines deadlines;

    AccountClosing(Commands commands, Deadlines deadlines) {
        this.commands = commands;
        this.deadlines = deadlines;
    }

    @EventHandler
    void on(Account.Opened event) {
        deadlines.schedule("expiry/" + event.id(), MarketTime.endOf(event.expiresOn()), new Expired(event.id()));
    }

    @EventHandler
    void on(Expired event) {
        commands.send(new Account.Close(event.id()));
    }

    /** Fails for an unknown account, on purpose. A real reaction remembers an event that came early. */
    @EventHandler
    void on(AwardEnded event) {
        commands.send(new Account.Close(event.bid()));
    }
}
