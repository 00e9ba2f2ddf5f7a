package stromvkg.auction.obligation;

import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import java.time.Clock;
import java.time.LocalDate;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.modelling.command.AggregateRoot;
import org.axonframework.modelling.command.TargetAggregateIdentifier;
import org.jspecify.annotations.Nullable;
import stromvkg.events.obligation.AwardEnded;
import stromvkg.events.obligation.CompletionInquired;
import stromvkg.events.obligation.NonRealisationPenaltyClaimed;
import stromvkg.events.obligation.ObligationsReplaced;
import stromvkg.events.obligation.PenaltyRuledOut;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.common.Money;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.Market;
import stromvkg.rules.obligation.Completion;
import stromvkg.rules.obligation.EndGround;
import stromvkg.rules.obligation.Ending;
import stromvkg.rules.obligation.Endings;
import stromvkg.rules.obligation.Life;
import stromvkg.rules.obligation.PenaltyAccrual;
import stromvkg.rules.obligation.Succession;
import stromvkg.rules.obligation.Tenure;

/**
 * § 52: an obligation, from its award or its splitting off to its end.
 *
 * <p>It waits for its completion, and while that is overdue it owes the penalty step by step (§ 64). Each approved
 * transfer adds a tenure (§ 56). It ends once: by law, or by a decision of the regulator (§§ 53 to 55). News that it
 * already has changes nothing.
 */
@AggregateRoot(type = "obligation")
public class CapacityObligation {
    record Enter(
            @TargetAggregateIdentifier BidId bid,
            BidId award,
            String awardNumber,
            @Nullable BidId splitFrom,
            Life life) {}

    record NoteCompletion(@TargetAggregateIdentifier BidId bid, Completion completion) {}

    record Inquire(@TargetAggregateIdentifier BidId bid) {}

    record Lapse(@TargetAggregateIdentifier BidId bid, Ending ending) {}

    record Decide(@TargetAggregateIdentifier BidId bid, Endings.Decision decision) {}

    record Succeed(@TargetAggregateIdentifier BidId bid, Succession succession) {}

    @SuppressWarnings("NullAway.Init") // the first event sets it
    @AggregateIdentifier
    private BidId bid;

    @SuppressWarnings("NullAway.Init") // the first event sets it
    private Life life;

    private Money claimed = Money.ZERO;
    private boolean claimIsFinal;

    CapacityObligation() {}

    @CommandHandler
    CapacityObligation(Enter command) {
        apply(new ObligationEvent.Registered(
                command.bid(), command.award(), command.awardNumber(), command.splitFrom(), command.life()));
        if (command.life().completion() != null) {
            apply(new PenaltyRuledOut(command.bid()));
        }
    }

    @CommandHandler
    void handle(Inquire command) {
        if (life.ending() == null && !isDecided() && !claimIsFinal) {
            apply(new CompletionInquired(command.bid()));
        }
    }

    /** The penalty goes first, since the realisation security is returned on an end with no claim open. */
    @CommandHandler
    void handle(NoteCompletion command, Market market, Clock clock) {
        Completion completion = command.completion();
        if (isDecided() || completion.equals(life.completion())) {
            return;
        }
        apply(new ObligationEvent.CompletionNoted(bid, completion));
        claimPenalty(market, MarketTime.dayOf(clock.instant()));
        if (completion.state() == Completion.State.ACCEPTED && claimed.signum() == 0 && life.splitOff()) {
            apply(new PenaltyRuledOut(bid));
        }
        if (completion.state() == Completion.State.REFUSED) {
            end(
                    new Endings(market)
                            .on(EndGround.COMPLETION_REFUSED, completion.day())
                            .orElseThrow(),
                    null);
        }
    }

    @CommandHandler
    void handle(Lapse command) {
        end(command.ending(), null);
    }

    @CommandHandler
    void handle(Decide command, Market market, Clock clock) {
        end(
                new Endings(market).decide(life, command.decision(), MarketTime.dayOf(clock.instant())),
                command.decision());
    }

    @CommandHandler
    void handle(Succeed command) {
        Succession succession = command.succession();
        Tenure part = succession.part();
        apply(new ObligationEvent.TenureAdded(
                bid, succession.kept(), part == null ? null : part.obligation().bid()));
        apply(new ObligationsReplaced(bid, succession.kept().from(), succession.successors()));
    }

    private void claimPenalty(Market market, LocalDate today) {
        PenaltyAccrual accrual = new PenaltyAccrual(market);
        accrual.owed(life).ifPresent(owed -> {
            int change = owed.total().compareTo(claimed);
            if (change > 0 || (change == 0 && owed.last() && !claimIsFinal)) {
                apply(new NonRealisationPenaltyClaimed(
                        bid,
                        life.on(today).obligation().bidder(),
                        owed.total(),
                        accrual.dueOn(today),
                        owed.derivation(),
                        owed.last()));
            }
        });
    }

    private void end(Ending ending, Endings.@Nullable Decision decision) {
        if (life.ending() == null) {
            apply(new ObligationEvent.EndRecorded(bid, ending, decision));
            apply(new AwardEnded(
                    bid,
                    life.on(ending.from()).obligation().bidder(),
                    ending.ground().code(),
                    ending.section(),
                    ending.from(),
                    ending.ground().isBreach()));
        }
    }

    private boolean isDecided() {
        return life.completion() != null && life.completion().isDecided();
    }

    @EventSourcingHandler
    void on(ObligationEvent.Registered event) {
        bid = event.bid();
        life = event.life();
    }

    @EventSourcingHandler
    void on(ObligationEvent.TenureAdded event) {
        life = life.with(event.tenure());
    }

    @EventSourcingHandler
    void on(ObligationEvent.CompletionNoted event) {
        life = life.with(event.completion());
    }

    @EventSourcingHandler
    void on(ObligationEvent.EndRecorded event) {
        life = life.with(event.ending());
    }

    @EventSourcingHandler
    void on(NonRealisationPenaltyClaimed event) {
        claimed = event.total();
        claimIsFinal = event.last();
    }
}
