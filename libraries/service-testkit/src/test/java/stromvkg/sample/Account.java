package stromvkg.sample;

import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.modelling.command.AggregateRoot;
import org.axonframework.modelling.command.TargetAggregateIdentifier;
import stromvkg.events.EventType;
import stromvkg.events.MarketEvent;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import tools.jackson.databind.node.ObjectNode;

/** Opened for a bid, paid into, and closed when it expires or the award ends. */
@AggregateRoot(type = "account")
class Account {
    record Open(@TargetAggregateIdentifier BidId id, BidderId owner, LocalDate expiresOn) {}

    record PayIn(@TargetAggregateIdentifier BidId id, Money amount) {}

    record Close(@TargetAggregateIdentifier BidId id) {}

    @EventType("sample.opened")
    record Opened(BidId id, BidderId owner, LocalDate expiresOn, Instant at) {}

    @EventType(value = "sample.paid-in", revision = 2)
    record PaidIn(BidId id, Money amount, Money balance) implements MarketEvent {
        static void upcast(int revision, ObjectNode json) {
            json.set("amount", json.remove("euros"));
        }
    }

    @EventType(value = "sample.closed", regulatorOnly = true)
    record Closed(BidId id) {}

    @AggregateIdentifier
    private BidId id;

    private Money balance = Money.ZERO;

    Account() {}

    @CommandHandler
    Account(Open command, Clock clock) {
        apply(new Opened(command.id(), command.owner(), command.expiresOn(), clock.instant()));
    }

    @CommandHandler
    void handle(PayIn command) {
        if (command.amount().signum() <= 0) {
            throw Refusal.invalid(
                    Finding.of("not-positive", "An amount is above zero.").under("§ 45"));
        }
        apply(new PaidIn(id, command.amount(), balance.plus(command.amount())));
    }

    @CommandHandler
    void handle(Close command) {
        apply(new Closed(id));
    }

    @EventSourcingHandler
    void on(Opened event) {
        id = event.id();
    }

    @EventSourcingHandler
    void on(PaidIn event) {
        balance = event.balance();
    }
}
