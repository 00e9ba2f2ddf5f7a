package stromvkg.securities.account;

import java.util.Objects;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.modelling.command.AggregateLifecycle;
import org.axonframework.modelling.command.AggregateRoot;
import org.axonframework.modelling.command.TargetAggregateIdentifier;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.market.BidId;
import stromvkg.rules.securities.SecurityRules;

/**
 * The account of one bid, or of a part split off an obligation.
 *
 * <p>It opens with the first fact about the bid. The fee and the bid security are owed by the bid date, and the
 * securities of an award after it. Each is given in cash or by guarantee, may be replaced, and in the end is returned
 * or used. The {@link Clerk} takes each instruction, and the {@link Review} draws the consequences.
 */
@AggregateRoot(type = "account")
class BidAccount {
    record Open(@TargetAggregateIdentifier BidId bid) {}

    record Follow(@TargetAggregateIdentifier BidId bid, Instruction instruction, Today today) {}

    @AggregateIdentifier
    private @Nullable BidId bid;

    private @Nullable Dossier dossier;

    BidAccount() {}

    @CommandHandler
    BidAccount(Open command) {
        AggregateLifecycle.apply(new AccountEvent.Opened(command.bid()));
    }

    @CommandHandler
    void handle(Follow command, SecurityRules rules) {
        new Clerk(rules, Objects.requireNonNull(dossier), command.today(), AggregateLifecycle::apply)
                .follow(command.instruction());
    }

    @EventSourcingHandler
    void on(Object event) {
        if (event instanceof AccountEvent.Opened opened) {
            bid = opened.bid();
            dossier = new Dossier(bid);
        }
        Objects.requireNonNull(dossier).apply(event);
    }
}
