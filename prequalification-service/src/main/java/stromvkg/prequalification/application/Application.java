package stromvkg.prequalification.application;

import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.modelling.command.AggregateRoot;
import org.axonframework.modelling.command.TargetAggregateIdentifier;
import org.jspecify.annotations.Nullable;
import stromvkg.events.EventType;
import stromvkg.prequalification.review.Review;
import stromvkg.prequalification.review.Step;
import stromvkg.prequalification.review.Verdict;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.prequalification.ApplicationCheck;
import stromvkg.rules.prequalification.Assessment;
import stromvkg.rules.prequalification.Lookups;
import stromvkg.rules.prequalification.PoolId;
import stromvkg.rules.prequalification.PrequalificationKind;
import stromvkg.rules.prequalification.Timetable;

/**
 * Submitted for a plant or a pool, examined, and then granted or refused by the TSO of its zone, unless it is withdrawn.
 * It is about the plants as they stand, so a change to one is a notice under § 28(3), which until the bid date reopens
 * an application whose grant it has ended.
 */
@AggregateRoot(type = "application")
class Application {
    enum Status implements Coded {
        OPEN,
        GRANTED,
        REFUSED,
        WITHDRAWN
    }

    record Submit(@TargetAggregateIdentifier String id, Submitted application) {}

    record TakeStep(@TargetAggregateIdentifier String id, Step step) {}

    record NoteChange(
            @TargetAggregateIdentifier String id,
            List<PlantId> plants,
            ControlZone controlZone,
            Timetable.Regard regard) {}

    record Decide(
            @TargetAggregateIdentifier String id,
            Verdict verdict,
            ApplicationCheck.Application examined,
            String examinedSha256,
            String by) {}

    record Withdraw(@TargetAggregateIdentifier String id, String by) {}

    /** The bidder has given its consent to the use of its data (§ 26(3) Nr. 3). */
    @EventType("prequalification.application-submitted")
    record Submitted(
            String id,
            BidderId bidder,
            ControlZone controlZone,
            @Nullable PoolId pool,
            List<PlantId> plants,
            PrequalificationKind kind,
            @Nullable LocalDate bidDate,
            LocalDate on,
            String by) {}

    @EventType("prequalification.application-step-taken")
    record StepTaken(String id, Step step) {}

    @EventType("prequalification.application-changed")
    record Changed(
            String id,
            List<PlantId> plants,
            ControlZone controlZone,
            Timetable.Regard regard,
            LocalDate on,
            boolean reopened) {}

    /**
     * The TSO has decided.
     *
     * @param examinedSha256 of the details and evidence on which it was decided, as JSON
     */
    @EventType("prequalification.application-decided")
    record Decided(String id, Verdict verdict, Assessment assessment, String examinedSha256, LocalDate on, String by) {}

    @EventType("prequalification.application-withdrawn")
    record Withdrawn(String id, String by) {}

    @AggregateIdentifier
    @SuppressWarnings("NullAway.Init") // set by the first event
    private String id;

    private Status status = Status.OPEN;
    private Review review = Review.NONE;
    private int version = 1;

    Application() {}

    @CommandHandler
    Application(Submit command) {
        apply(command.application());
    }

    @CommandHandler
    void handle(TakeStep command) {
        requireOpen();
        review.checkNext(command.step());
        apply(new StepTaken(id, command.step()));
    }

    @CommandHandler
    void handle(NoteChange command, Clock clock) {
        apply(new Changed(
                id,
                command.plants(),
                command.controlZone(),
                command.regard(),
                MarketTime.dayOf(clock.instant()),
                status != Status.OPEN));
    }

    @CommandHandler
    void handle(Decide command, Market market, Lookups lookups, Clock clock) {
        requireOpen();
        command.verdict().check(version);
        Assessment assessment = new ApplicationCheck(market, lookups).assess(command.examined());
        if (command.verdict().grant()) {
            review.checkGrant(market, assessment, command.verdict());
        } else {
            review.refuseWhileCureRuns(MarketTime.dayOf(clock.instant()));
        }
        apply(new Decided(
                id,
                command.verdict(),
                assessment,
                command.examinedSha256(),
                MarketTime.dayOf(clock.instant()),
                command.by()));
    }

    @CommandHandler
    void handle(Withdraw command) {
        requireOpen();
        apply(new Withdrawn(id, command.by()));
    }

    @EventSourcingHandler
    void on(Submitted event) {
        id = event.id();
    }

    @EventSourcingHandler
    void on(StepTaken event) {
        review = review.plus(event.step());
    }

    @EventSourcingHandler
    void on(Changed event) {
        status = Status.OPEN;
        version++;
    }

    @EventSourcingHandler
    void on(Decided event) {
        status = event.verdict().grant() ? Status.GRANTED : Status.REFUSED;
    }

    @EventSourcingHandler
    void on(Withdrawn event) {
        status = Status.WITHDRAWN;
    }

    private void requireOpen() {
        if (status != Status.OPEN) {
            throw Refusal.conflict(Finding.of("application-closed", "The application is " + status.code() + "."));
        }
    }
}
