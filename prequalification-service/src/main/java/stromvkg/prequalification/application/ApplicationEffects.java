package stromvkg.prequalification.application;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.axonframework.eventhandling.EventHandler;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import stromvkg.chassis.notice.Notices;
import stromvkg.chassis.store.Commands;
import stromvkg.chassis.store.EventLog;
import stromvkg.chassis.store.Reaction;
import stromvkg.chassis.time.MarketClock;
import stromvkg.events.auction.RoundClosed;
import stromvkg.events.notice.Party;
import stromvkg.events.notice.Wording;
import stromvkg.events.prequalification.PrequalificationStated;
import stromvkg.prequalification.application.Application.Status;
import stromvkg.prequalification.bidder.Bidder;
import stromvkg.prequalification.plant.PlantRecord;
import stromvkg.prequalification.plant.PlantView;
import stromvkg.prequalification.plant.Plants;
import stromvkg.prequalification.pool.PoolViews;
import stromvkg.prequalification.review.StepNotices;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.market.RoundKind;
import stromvkg.rules.prequalification.Timetable;

/** What follows from an application, from a change of its plants or its bidder, and from the closing of a round. */
@Reaction
class ApplicationEffects {
    /** Kept with the transaction, so that a write which changes a pool's many plants is one change of its application. */
    private record Noted(String application, List<PlantId> plants) implements TransactionSynchronization {}

    private final Commands commands;
    private final Applications applications;
    private final Plants plants;
    private final PoolViews pools;
    private final BidDates bidDates;
    private final StepNotices steps;
    private final Notices notices;
    private final EventLog log;
    private final Timetable timetable;
    private final MarketClock clock;

    ApplicationEffects(
            Commands commands,
            Applications applications,
            Plants plants,
            PoolViews pools,
            BidDates bidDates,
            StepNotices steps,
            Notices notices,
            EventLog log,
            Market market,
            MarketClock clock) {
        this.commands = commands;
        this.applications = applications;
        this.plants = plants;
        this.pools = pools;
        this.bidDates = bidDates;
        this.steps = steps;
        this.notices = notices;
        this.log = log;
        this.timetable = new Timetable(market);
        this.clock = clock;
    }

    @EventHandler
    void on(Application.Submitted event) {
        decisionDue(applications.table.get(event.id()));
    }

    @EventHandler
    void on(Application.StepTaken event) {
        ApplicationView view = applications.table.get(event.id());
        steps.tell(view.matter(), event.step());
        decisionDue(view);
    }

    @EventHandler
    void on(Application.Changed event) {
        if (event.reopened()) {
            ApplicationView view = applications.table.get(event.id());
            notices.tell(
                    Party.of(view.controlZone()),
                    view.matter()
                            .says(
                                    "Die Angaben wurden nach der Entscheidung geändert.",
                                    "The details were changed after the decision."),
                    view.matter().staffPath());
            decisionDue(view);
        }
    }

    @EventHandler
    void on(Application.Decided event) {
        ApplicationView view = applications.table.get(event.id());
        StepNotices.Matter matter = view.matter();
        boolean granted = event.verdict().grant();
        if (granted) {
            view.plants()
                    .forEach(plant -> commands.send(new PlantRecord.Prequalify(plant, view.kind(), view.bidDate())));
        }
        notices.tell(
                Party.of(view.bidder()),
                granted ? matter.says("erteilt.", "granted.") : matter.says("abgelehnt.", "refused."),
                matter.bidderPath());
        steps.closed(matter, view.review());
    }

    @EventHandler
    void on(Application.Withdrawn event) {
        ApplicationView view = applications.table.get(event.id());
        steps.closed(view.matter(), view.review());
    }

    /** § 28(3). */
    @EventHandler
    void on(PlantRecord.Changed event) {
        PlantView plant = plants.table.get(event.id());
        Set<ApplicationView> affected =
                new LinkedHashSet<>(applications.naming(plant.id()).list());
        if (plant.pool() != null) {
            affected.addAll(applications.table.where("pool", plant.pool()).list());
        }
        boolean prequalified = plant.grants().stream().anyMatch(grant -> grant.isInForce(clock.today()));
        for (ApplicationView view : affected) {
            if (view.status() == Status.OPEN
                    || (view.status() == Status.GRANTED && view.bidDate() != null && !prequalified)) {
                noteChange(view);
            }
        }
    }

    /** §§ 27(2) and 34(2). */
    @EventHandler
    void on(Bidder.DetailsGiven event) {
        applications
                .table
                .where("bidder", event.id())
                .where("status", Status.OPEN)
                .list()
                .forEach(this::noteChange);
        List<PlantView> lasting = !event.altered()
                ? List.of()
                : plants.table.where("bidder", event.id()).list().stream()
                        .filter(plant ->
                                plant.grants().stream().anyMatch(grant -> grant.lasting() && grant.until() == null))
                        .toList();
        lasting.forEach(plant -> commands.send(new PlantRecord.ConfineToRound(plant.id())));
        if (!lasting.isEmpty()) {
            notices.tell(
                    Party.of(event.id()),
                    new Wording(
                            "Die Angaben zum Bieter haben sich geändert. Für weitere Ausschreibungen brauchen Ihre Anlagen einen neuen Antrag.",
                            "The bidder's details have changed. For further rounds your plants need a new application."),
                    "/api/v1/plants");
        }
    }

    /** § 49(2). Grants carry their times, so the answer is the same however late it is asked for. */
    @EventHandler
    void on(RoundClosed event) {
        List<PlantView> granted = event.kind() == RoundKind.CAPACITY
                ? plants.table.all().whereSql("body->'grants' <> '[]'").list()
                : List.of();
        log.record(
                "round",
                event.round(),
                new PrequalificationStated(event.round(), bidDates.prequalified(granted, event.bidDate())));
    }

    private void noteChange(ApplicationView view) {
        List<PlantId> members =
                view.pool() == null ? view.plants() : pools.get(view.pool()).plants();
        if (members.isEmpty()) {
            if (view.status() == Status.OPEN) {
                commands.send(new Application.Withdraw(view.id(), "the pool was dissolved"));
            }
            return;
        }
        Optional<Timetable.Regard> regard = timetable.regardFor(view.bidDate(), clock.today());
        Noted noted = new Noted(view.id(), members);
        if ((regard.isPresent() || view.status() == Status.OPEN)
                && !TransactionSynchronizationManager.getSynchronizations().contains(noted)) {
            TransactionSynchronizationManager.registerSynchronization(noted);
            commands.send(new Application.NoteChange(
                    view.id(),
                    members,
                    plants.table.get(members.get(0)).details().controlZone(),
                    regard.orElse(Timetable.Regard.MAY)));
        }
    }

    private void decisionDue(ApplicationView view) {
        steps.decisionDue(
                view.matter(), view.bidDate() == null ? "any-time-decision-period" : "decision-due", view.decisionBy());
    }
}
