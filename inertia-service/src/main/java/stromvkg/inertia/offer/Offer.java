package stromvkg.inertia.offer;

import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import java.time.Instant;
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
import stromvkg.rules.inertia.InertiaOffer;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;

/** Binding once it is made. The provider may withdraw it before its term starts; the TSO may end the term early. */
@AggregateRoot(type = "offer")
public class Offer {
    record Make(
            @TargetAggregateIdentifier String id,
            BidderId bidder,
            String provider,
            ControlZone zone,
            InertiaOffer terms,
            String pricePeriod) {}

    record Withdraw(@TargetAggregateIdentifier String id) {}

    record End(@TargetAggregateIdentifier String id, LocalDate lastDay, String reasons) {}

    /** The offer with the prices that it has secured. */
    @EventType("inertia.offer-made")
    public record Made(
            String id,
            BidderId bidder,
            String provider,
            ControlZone zone,
            InertiaOffer terms,
            String pricePeriod,
            Instant at) {}

    @EventType("inertia.offer-withdrawn")
    record Withdrawn(String id) {}

    @EventType("inertia.term-shortened")
    record Shortened(String id, LocalDate lastDay, String reasons) {}

    @AggregateIdentifier
    private String id;

    private DayPeriod term = new DayPeriod(LocalDate.EPOCH, LocalDate.EPOCH);
    private boolean withdrawn;

    Offer() {}

    @CommandHandler
    Offer(Make command, MarketClock clock) {
        apply(new Made(
                command.id(),
                command.bidder(),
                command.provider(),
                command.zone(),
                command.terms(),
                command.pricePeriod(),
                clock.instant()));
    }

    @CommandHandler
    void handle(Withdraw command, MarketClock clock) {
        requireStanding();
        if (!clock.today().isBefore(term.firstDay())) {
            throw Refusal.conflict(Finding.of("term-has-started", "The term started on " + term.firstDay() + ".")
                    .withRemedy("Ask the TSO to end it early."));
        }
        apply(new Withdrawn(command.id()));
    }

    /** Never in the past, so no day that may have been settled drops out. */
    @CommandHandler
    void handle(End command, MarketClock clock) {
        requireStanding();
        LocalDate lastDay = command.lastDay();
        if (!term.contains(lastDay) || lastDay.equals(term.lastDay()) || lastDay.isBefore(clock.today())) {
            throw Refusal.invalid(Finding.of(
                            "end-outside-term",
                            "The new last day is today or later, and before the end of the term, " + term + ".")
                    .at("lastDay"));
        }
        apply(new Shortened(id, lastDay, command.reasons()));
    }

    @EventSourcingHandler
    void on(Made event) {
        id = event.id();
        term = event.terms().term();
    }

    @EventSourcingHandler
    void on(Withdrawn event) {
        withdrawn = true;
    }

    @EventSourcingHandler
    void on(Shortened event) {
        term = new DayPeriod(term.firstDay(), event.lastDay());
    }

    private void requireStanding() {
        if (withdrawn) {
            throw Refusal.conflict(Finding.of("wrong-state", "The offer is withdrawn."));
        }
    }
}
