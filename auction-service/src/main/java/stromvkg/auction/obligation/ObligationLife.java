package stromvkg.auction.obligation;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.axonframework.eventhandling.EventHandler;
import org.axonframework.eventhandling.Timestamp;
import stromvkg.chassis.store.Commands;
import stromvkg.chassis.store.Reaction;
import stromvkg.chassis.time.Deadlines;
import stromvkg.events.auction.BidAwarded;
import stromvkg.events.prequalification.CompletionDecided;
import stromvkg.events.prequalification.CompletionStated;
import stromvkg.events.securities.SecurityDeadlineMissed;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.Market;
import stromvkg.rules.obligation.Completion;
import stromvkg.rules.obligation.EndGround;
import stromvkg.rules.obligation.Endings;
import stromvkg.rules.obligation.Life;
import stromvkg.rules.obligation.PenaltyAccrual;
import stromvkg.rules.obligation.Succession;
import stromvkg.rules.obligation.Tenure;
import stromvkg.rules.prequalification.CompletionTimetable;
import stromvkg.rules.securities.SecurityKind;

/**
 * Carries the other services' news to the obligations.
 *
 * <p>No award lapses, and no step of the penalty is claimed, on the clock alone: the securities service finds a
 * deadline missed, and the prequalification service states how a completion stands.
 */
@Reaction
public class ObligationLife {
    private final Obligations obligations;
    private final Commands commands;
    private final Deadlines deadlines;

    private final Market market;

    ObligationLife(Obligations obligations, Commands commands, Deadlines deadlines, Market market) {
        this.obligations = obligations;
        this.commands = commands;
        this.deadlines = deadlines;

        this.market = market;
    }

    /** § 60(1): puts an approved transfer into the register. */
    public void succeed(RegisterEntry entry, Succession succession) {
        Tenure part = succession.part();
        if (part != null) {
            commands.send(new CapacityObligation.Enter(
                    part.obligation().bid(),
                    entry.award(),
                    entry.awardNumber(),
                    entry.id(),
                    entry.life().part(part)));
        }
        commands.send(new CapacityObligation.Succeed(entry.id(), succession));
    }

    @EventHandler
    void on(BidAwarded event) {
        BidId bid = event.obligation().bid();
        if (obligations.find(bid).isEmpty()) {
            commands.send(new CapacityObligation.Enter(
                    bid,
                    bid,
                    event.awardNumber(),
                    null,
                    Life.awarded(market, event.obligation(), event.publishedOn())));
        }
    }

    @EventHandler
    void on(ObligationEvent.Registered event) {
        Life life = event.life();
        if (life.completion() == null
                && new PenaltyAccrual(market).whole(life.latest().obligation()).signum() > 0) {
            inquireOn(
                    event.bid(),
                    Collections.max(List.of(
                            new CompletionTimetable(market).deadline(false).plusDays(1), life.since())));
        }
    }

    @EventHandler
    void on(ObligationEvent.StepReached event) {
        commands.send(new CapacityObligation.Inquire(event.bid()));
    }

    @EventHandler
    void on(CompletionStated event, @Timestamp Instant at) {
        LocalDate asOf = Objects.requireNonNullElse(event.asOf(), MarketTime.dayOf(at));
        note(event.bid(), new Completion(Completion.State.OPEN, event.deadline(), event.earliestMetOn(), null));
        obligations
                .find(event.bid())
                .map(RegisterEntry::life)
                .filter(life -> life.ending() == null
                        && life.completion() != null
                        && !life.completion().isDecided())
                .flatMap(life -> new PenaltyAccrual(market).nextStep(event.deadline(), asOf))
                .ifPresent(day -> inquireOn(event.bid(), day));
    }

    @EventHandler
    void on(CompletionDecided event) {
        deadlines.cancel(stepKey(event.bid()));
        note(
                event.bid(),
                event.accepted()
                        ? new Completion(
                                Completion.State.ACCEPTED,
                                event.deadline(),
                                Objects.requireNonNullElse(event.metOn(), event.decidedOn()),
                                event.rightsFrom())
                        : new Completion(Completion.State.REFUSED, event.deadline(), event.decidedOn(), null));
    }

    /** § 53 sentence 1 Nr. 1 to 3. */
    @EventHandler
    void on(SecurityDeadlineMissed event) {
        EndGround ground = switch (event.duty()) {
            case REPLACE_GUARANTEE -> EndGround.GUARANTEE_NOT_REPLACED;
            case POST ->
                event.kind() == SecurityKind.REALISATION
                        ? EndGround.REALISATION_SECURITY_MISSED
                        : EndGround.PERFORMANCE_SECURITY_MISSED;
        };
        new Endings(market)
                .on(ground, event.dueOn().plusDays(1))
                .filter(ending -> obligations
                        .find(event.bid())
                        .filter(entry -> !ending.from()
                                .isAfter(entry.life().lastYear(market).lastDay()))
                        .isPresent())
                .ifPresent(ending -> commands.send(new CapacityObligation.Lapse(event.bid(), ending)));
    }

    /** A part that had not yet left when the obligation ended goes with it. */
    @EventHandler
    void on(ObligationEvent.EndRecorded event) {
        deadlines.cancel(stepKey(event.bid()));
        obligations.ofAward(obligations.get(event.bid()).award()).stream()
                .filter(part -> event.bid().equals(part.splitFrom())
                        && !part.life().since().isBefore(event.ending().from()))
                .forEach(part -> commands.send(new CapacityObligation.Lapse(part.id(), event.ending())));
    }

    private void note(BidId bid, Completion completion) {
        if (obligations.find(bid).isPresent()) {
            commands.send(new CapacityObligation.NoteCompletion(bid, completion));
        }
    }

    private void inquireOn(BidId bid, LocalDate day) {
        deadlines.schedule(stepKey(bid), MarketTime.startOf(day), new ObligationEvent.StepReached(bid));
    }

    private static String stepKey(BidId bid) {
        return "penalty-step/" + bid;
    }
}
