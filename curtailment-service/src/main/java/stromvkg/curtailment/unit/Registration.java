package stromvkg.curtailment.unit;

import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import java.math.BigDecimal;
import java.time.Clock;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.modelling.command.AggregateRoot;
import org.axonframework.modelling.command.TargetAggregateIdentifier;
import org.jspecify.annotations.Nullable;
import stromvkg.curtailment.Api;
import stromvkg.events.EventType;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.curtailment.Charges;
import stromvkg.rules.curtailment.Concept;
import stromvkg.rules.curtailment.Enrolment;
import stromvkg.rules.curtailment.Ramps;
import stromvkg.rules.curtailment.ReliefRegion;
import stromvkg.rules.curtailment.ReliefUnitId;
import stromvkg.rules.curtailment.TenderTimes;
import stromvkg.rules.curtailment.UnitProfile;
import stromvkg.rules.market.BidderId;

/**
 * Chapters 5.5 and 5.6: a unit's registration. The participant drafts and submits it; the TSO returns, rejects or
 * registers it. A registration is interrupted for a time, or ended for good, by the TSO or by the participant's notice.
 */
@AggregateRoot(type = "relief-unit")
@SuppressWarnings("NullAway.Init")
public class Registration {
    /** Where a registration stands. One that is {@code ENDED} may still run until the day of its end. */
    public enum Status implements Coded {
        DRAFT,
        SUBMITTED,
        REGISTERED,
        REJECTED,
        ENDED
    }

    record Draft(@TargetAggregateIdentifier ReliefUnitId unit, BidderId bidder, UnitProfile profile) {}

    record Amend(@TargetAggregateIdentifier ReliefUnitId unit, UnitProfile profile) {}

    record Submit(@TargetAggregateIdentifier ReliefUnitId unit) {}

    record Decline(@TargetAggregateIdentifier ReliefUnitId unit, boolean forGood, String reason) {}

    record Register(
            @TargetAggregateIdentifier ReliefUnitId unit,
            String frameworkContract,
            boolean rampsRecognised,
            @Nullable YearMonth from) {}

    record Interrupt(@TargetAggregateIdentifier ReliefUnitId unit, Enrolment.Interruption interruption) {}

    @EventType("curtailment.unit-described")
    record Described(ReliefUnitId unit, BidderId bidder, ReliefRegion region, UnitProfile profile) {}

    @EventType("curtailment.unit-submitted")
    record Submitted(ReliefUnitId unit, LocalDate on) {}

    /** Returned to be completed, or with {@code forGood} rejected. */
    @EventType("curtailment.unit-declined")
    record Declined(ReliefUnitId unit, boolean forGood, String reason) {}

    /** The first bid and the charges are those of the application. */
    @EventType("curtailment.unit-registered")
    record Registered(
            ReliefUnitId unit,
            YearMonth from,
            String frameworkContract,
            Ramps ramps,
            BigDecimal bidPrice,
            Charges charges) {}

    @EventType("curtailment.unit-interrupted")
    record Interrupted(ReliefUnitId unit, Enrolment.Interruption interruption) {}

    @AggregateIdentifier
    private ReliefUnitId unit;

    private BidderId bidder;
    private UnitProfile profile;
    private Status status;
    private LocalDate submittedOn;

    Registration() {}

    @CommandHandler
    Registration(Draft command) {
        apply(new Described(command.unit(), command.bidder(), command.profile().region(), command.profile()));
    }

    @CommandHandler
    void handle(Amend command) {
        require(status, Status.DRAFT);
        apply(new Described(unit, bidder, command.profile().region(), command.profile()));
    }

    @CommandHandler
    void handle(Submit command, Clock clock) {
        require(status, Status.DRAFT);
        apply(new Submitted(unit, MarketTime.dayOf(clock.instant())));
    }

    @CommandHandler
    void handle(Decline command) {
        require(status, Status.SUBMITTED);
        apply(new Declined(unit, command.forGood(), command.reason()));
    }

    /** The TSO may let a unit start sooner than it can ask for, but not later. */
    @CommandHandler
    void handle(Register command, Clock clock) {
        require(status, Status.SUBMITTED);
        YearMonth earliest = TenderTimes.firstUntouchedMonth(clock.instant());
        YearMonth latest = Collections.max(List.of(earliest, TenderTimes.firstMonth(submittedOn)));
        YearMonth from = Objects.requireNonNullElse(command.from(), latest);
        if (from.isBefore(earliest) || from.isAfter(latest)) {
            throw Refusal.invalid(Concept.finding(
                            "first-month",
                            "registration",
                            "The unit can take part from " + earliest + " at the earliest, and must be able to from "
                                    + latest + ".")
                    .at("from"));
        }
        apply(new Registered(
                unit,
                from,
                command.frameworkContract(),
                command.rampsRecognised() ? profile.ramps() : Ramps.NONE,
                profile.bidPrice(),
                profile.charges()));
    }

    @CommandHandler
    void handle(Interrupt command, Clock clock) {
        require(status, Status.REGISTERED, Status.ENDED);
        Enrolment.Interruption interruption = command.interruption();
        LocalDate firstOpen = TenderTimes.firstOpenDay(clock.instant());
        if (interruption.from().isBefore(firstOpen)) {
            throw Refusal.invalid(
                    Concept.finding("gate-closed", "withdrawal", "The tenders before " + firstOpen + " are closed.")
                            .at("from")
                            .withRemedy("Name that day or a later one."));
        }
        LocalDate until = interruption.until();
        if (until != null && until.isBefore(interruption.from())) {
            throw Api.invalid("until", "The last day is not before the first.");
        }
        apply(new Interrupted(unit, interruption));
    }

    @EventSourcingHandler
    void on(Described event) {
        unit = event.unit();
        bidder = event.bidder();
        profile = event.profile();
        status = Status.DRAFT;
    }

    @EventSourcingHandler
    void on(Submitted event) {
        status = Status.SUBMITTED;
        submittedOn = event.on();
    }

    @EventSourcingHandler
    void on(Declined event) {
        status = event.forGood() ? Status.REJECTED : Status.DRAFT;
    }

    @EventSourcingHandler
    void on(Registered event) {
        status = Status.REGISTERED;
    }

    @EventSourcingHandler
    void on(Interrupted event) {
        status = event.interruption().until() == null ? Status.ENDED : status;
    }

    static void require(Status status, Status... allowed) {
        if (!List.of(allowed).contains(status)) {
            throw Refusal.conflict(Finding.of(
                    "registration-status",
                    "That is not possible while the registration's status is " + status.code() + "."));
        }
    }
}
