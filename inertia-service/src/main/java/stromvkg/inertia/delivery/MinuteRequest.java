package stromvkg.inertia.delivery;

import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import java.time.LocalDate;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.modelling.command.AggregateRoot;
import org.axonframework.modelling.command.TargetAggregateIdentifier;
import stromvkg.chassis.time.MarketClock;
import stromvkg.events.EventType;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.inertia.DayPeriod;
import stromvkg.rules.inertia.InertiaRulebook;
import stromvkg.rules.inertia.InertiaUnitId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;

/** The TSO asks for a unit's minute values of some days. The provider may deliver them again until the TSO closes the request. */
@AggregateRoot(type = "minute-request")
class MinuteRequest {
    record Make(
            @TargetAggregateIdentifier String id,
            MonthlyFileView file,
            DayPeriod days,
            boolean stateOfCharge,
            String reasons) {}

    record Answer(@TargetAggregateIdentifier String id, MinuteRequests.MinuteValues values) {}

    record Close(@TargetAggregateIdentifier String id) {}

    @EventType("inertia.minute-values-requested")
    record Made(
            String id,
            InertiaUnitId unit,
            BidderId bidder,
            String provider,
            ControlZone zone,
            DayPeriod days,
            boolean stateOfCharge,
            String reasons,
            LocalDate dueOn) {}

    @EventType("inertia.minute-values-delivered")
    record Answered(String id, MinuteRequests.MinuteValues values) {}

    @EventType("inertia.minute-request-closed")
    record Closed(String id) {}

    @AggregateIdentifier
    private String id;

    private boolean closed;

    MinuteRequest() {}

    @CommandHandler
    MinuteRequest(Make command, MarketClock clock) {
        MonthlyFileView file = command.file();
        apply(new Made(
                command.id(),
                file.unit(),
                file.bidder(),
                file.provider(),
                file.zone(),
                command.days(),
                command.stateOfCharge(),
                command.reasons(),
                InertiaRulebook.answerDueOn(clock.today())));
    }

    @CommandHandler
    void handle(Answer command) {
        requireOpen();
        apply(new Answered(id, command.values()));
    }

    @CommandHandler
    void handle(Close command) {
        requireOpen();
        apply(new Closed(command.id()));
    }

    @EventSourcingHandler
    void on(Made event) {
        id = event.id();
    }

    @EventSourcingHandler
    void on(Closed event) {
        closed = true;
    }

    private void requireOpen() {
        if (closed) {
            throw Refusal.conflict(Finding.of("wrong-state", "The request is closed."));
        }
    }
}
