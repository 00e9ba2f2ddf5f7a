package stromvkg.availability.outage;

import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import java.time.Clock;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.modelling.command.AggregateRoot;
import org.axonframework.modelling.command.TargetAggregateIdentifier;
import org.jspecify.annotations.Nullable;
import stromvkg.availability.Reasons;
import stromvkg.events.EventType;
import stromvkg.events.availability.OutageGranted;
import stromvkg.rules.availability.OutageRules;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.Plant;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.rulebook.Rulebook;

/**
 * § 67(3): an application is granted or refused by the TSO, and counts as granted when the time to decide runs out.
 * The provider can agree to more time, and the TSO can stop the clock while it lacks information.
 */
@AggregateRoot(type = "outage")
@SuppressWarnings("NullAway.Init")
public class OutageApplication {
    /** Where an application stands. */
    public enum Status implements Coded {
        PENDING,
        /** § 67(3) Nr. 2: no approval is deemed. */
        AWAITING_INFORMATION,
        GRANTED,
        DEEMED_GRANTED,
        REFUSED,
        WITHDRAWN;

        public boolean isOpen() {
            return this == PENDING || this == AWAITING_INFORMATION;
        }

        public boolean isGranted() {
            return this == GRANTED || this == DEEMED_GRANTED;
        }
    }

    record Apply(@TargetAggregateIdentifier String id, BidderId applicant, Plant plant, List<YearMonth> months) {}

    record Decide(
            @TargetAggregateIdentifier String id,
            boolean granted,
            @Nullable String reason) {}

    record RequestInformation(@TargetAggregateIdentifier String id, String reason) {}

    record Inform(@TargetAggregateIdentifier String id, String text) {}

    record Extend(@TargetAggregateIdentifier String id, LocalDate until) {}

    record Withdraw(@TargetAggregateIdentifier String id) {}

    record Deem(@TargetAggregateIdentifier String id) {}

    @EventType("availability.outage-applied-for")
    record Applied(
            String id,
            PlantId plant,
            BidderId bidder,
            ControlZone zone,
            List<YearMonth> months,
            LocalDate on,
            LocalDate decideBy) {}

    @EventType("availability.outage-decision-extended")
    record Extended(String id, LocalDate decideBy) {}

    @EventType("availability.outage-information-given")
    record Informed(String id, String text) {}

    @EventType("availability.outage-status-changed")
    record StatusChanged(String id, Status status, @Nullable String reason) {}

    @AggregateIdentifier
    private String id;

    private PlantId plant;
    private List<YearMonth> months;
    private LocalDate decideBy;
    private Status status;

    OutageApplication() {}

    @CommandHandler
    OutageApplication(Apply command, Market market, Clock clock) {
        Rulebook rulebook = market.rulebook();
        LocalDate today = MarketTime.dayOf(clock.instant());
        List<YearMonth> asked = command.months().stream().distinct().sorted().toList();
        List<Finding> defects = new ArrayList<>(OutageRules.defects(rulebook, asked));
        LocalDate lastDay = OutageRules.lastDayToApply(market, asked.get(0));
        if (today.isAfter(lastDay)) {
            defects.add(Finding.of(
                            "applied-late",
                            "An outage from " + asked.get(0) + " had to be applied for by " + lastDay + ".")
                    .under(market.part("availability").section("outage-notice")));
        }
        Refusal.ifAny(defects);
        apply(new Applied(
                command.id(),
                command.plant().id(),
                command.applicant(),
                command.plant().controlZone(),
                asked,
                today,
                OutageRules.lastDayToDecide(rulebook, today)));
    }

    @CommandHandler
    void handle(Decide command, Clock clock) {
        requireUndecided(clock);
        if (command.granted()) {
            grant(Status.GRANTED, command.reason());
        } else {
            apply(new StatusChanged(id, Status.REFUSED, Reasons.required(command.reason())));
        }
    }

    @CommandHandler
    void handle(RequestInformation command, Clock clock) {
        requireUndecided(clock);
        apply(new StatusChanged(id, Status.AWAITING_INFORMATION, Reasons.required(command.reason())));
    }

    @CommandHandler
    void handle(Inform command) {
        if (status != Status.AWAITING_INFORMATION) {
            throw Refusal.conflict(Finding.of("nothing-asked", "The TSO is not waiting for information."));
        }
        apply(new Informed(id, Reasons.required(command.text())));
    }

    @CommandHandler
    void handle(Extend command, Clock clock) {
        requireUndecided(clock);
        if (!command.until().isAfter(decideBy)
                || !command.until().isBefore(months.get(0).atDay(1))) {
            throw Refusal.invalid(
                    Finding.of("invalid-value", "The new day lies after " + decideBy + " and before the outage.")
                            .at("until"));
        }
        apply(new Extended(id, command.until()));
    }

    @CommandHandler
    void handle(Withdraw command, Clock clock) {
        requireUndecided(clock);
        apply(new StatusChanged(id, Status.WITHDRAWN, null));
    }

    @CommandHandler
    void handle(Deem command) {
        if (status == Status.PENDING) {
            grant(Status.DEEMED_GRANTED, null);
        }
    }

    private void grant(Status how, @Nullable String reason) {
        apply(new StatusChanged(id, how, reason));
        apply(new OutageGranted(plant, months));
    }

    private void requireUndecided(Clock clock) {
        if (!status.isOpen() || (status == Status.PENDING && !clock.instant().isBefore(MarketTime.endOf(decideBy)))) {
            throw Refusal.conflict(
                    Finding.of("already-decided", "The application is decided, withdrawn or deemed granted."));
        }
    }

    @EventSourcingHandler
    void on(Applied event) {
        id = event.id();
        plant = event.plant();
        months = event.months();
        decideBy = event.decideBy();
        status = Status.PENDING;
    }

    @EventSourcingHandler
    void on(Extended event) {
        decideBy = event.decideBy();
    }

    @EventSourcingHandler
    void on(StatusChanged event) {
        status = event.status();
    }
}
