package stromvkg.prequalification.completion;

import java.time.Instant;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.axonframework.eventhandling.EventHandler;
import org.axonframework.eventhandling.Timestamp;
import stromvkg.chassis.notice.Notices;
import stromvkg.chassis.store.Commands;
import stromvkg.chassis.store.EventLog;
import stromvkg.chassis.store.Reaction;
import stromvkg.chassis.time.Deadlines;
import stromvkg.chassis.time.MarketClock;
import stromvkg.events.EventType;
import stromvkg.events.auction.BidAwarded;
import stromvkg.events.notice.Party;
import stromvkg.events.notice.Wording;
import stromvkg.events.obligation.AwardEnded;
import stromvkg.events.obligation.CompletionInquired;
import stromvkg.events.obligation.ObligationsReplaced;
import stromvkg.events.prequalification.CompletionDecided;
import stromvkg.events.prequalification.CompletionStated;
import stromvkg.prequalification.application.BidDates;
import stromvkg.prequalification.plant.PlantRecord;
import stromvkg.prequalification.plant.PlantView;
import stromvkg.prequalification.plant.Plants;
import stromvkg.prequalification.review.Step;
import stromvkg.prequalification.review.StepNotices;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.prequalification.CompletionTimetable;
import stromvkg.rules.prequalification.PrequalificationKind;

/** Opens a completion for each award, keeps its deadlines, and tells the parties. */
@Reaction
class CompletionEffects {
    @EventType("prequalification.final-deadline-passed")
    record FinalDeadlinePassed(BidId bid) {}

    private final Commands commands;
    private final Completions completions;
    private final Plants plants;
    private final BidDates bidDates;
    private final Deadlines deadlines;
    private final Notices notices;
    private final StepNotices steps;
    private final EventLog log;
    private final MarketClock clock;
    private final Market market;
    private final CompletionTimetable timetable;

    CompletionEffects(
            Commands commands,
            Completions completions,
            Plants plants,
            BidDates bidDates,
            Deadlines deadlines,
            Notices notices,
            StepNotices steps,
            Market market,
            EventLog log,
            MarketClock clock) {
        this.log = log;
        this.clock = clock;
        this.commands = commands;
        this.completions = completions;
        this.plants = plants;
        this.bidDates = bidDates;
        this.deadlines = deadlines;
        this.notices = notices;
        this.steps = steps;
        this.market = market;
        this.timetable = new CompletionTimetable(market);
    }

    @EventHandler
    void on(BidAwarded event) {
        Obligation obligation = event.obligation();
        if (completions.table.find(obligation.bid()).isPresent()) {
            return;
        }
        long full = bidDates.prequalified(plantsOf(obligation), event.bidDate()).values().stream()
                .filter(PrequalificationKind.FULL::equals)
                .count();
        CompletionDecided settled = CompletionTimetable.isNeeded(
                        obligation, full == obligation.members().size())
                ? null
                : new CompletionDecided(
                        obligation.bid(),
                        obligation.bidder(),
                        true,
                        event.publishedOn(),
                        event.publishedOn(),
                        timetable.deadline(false),
                        true,
                        market.firstDeliveryYear().firstDay());
        commands.send(new Completion.Open(
                obligation.bid(), award(obligation, event.bidDate(), event.publishedOn()), settled));
    }

    /** § 56: each successor gets a decision. Replacing plants are fully prequalified, so only awarded ones are awaited. */
    @EventHandler
    void on(ObligationsReplaced event) {
        CompletionView before = completions.table.find(event.bid()).orElse(null);
        if (before == null || before.status() == Completion.Status.AWARD_ENDED) {
            return;
        }
        Completion.Award was = before.award();
        Obligation awarded = was.obligation();
        List<Obligation.Member> staying = awarded.members().stream()
                .filter(member -> event.successors().stream().anyMatch(successor -> uses(successor, member)))
                .toList();
        BidId leader = was.follows() == null ? event.bid() : was.follows();
        for (Obligation successor : event.successors()) {
            boolean same = successor.bid().equals(event.bid());
            CompletionDecided decided = before.decision() != null
                    ? copy(before.decision(), successor)
                    : (same ? staying.isEmpty() : staying.stream().noneMatch(member -> uses(successor, member)))
                            ? replacedInFull(successor, event.from())
                            : null;
            if (!same && completions.table.find(successor.bid()).isEmpty()) {
                commands.send(new Completion.Open(
                        successor.bid(),
                        new Completion.Award(successor, was.bidDate(), was.awardedOn(), Map.of(), leader),
                        decided));
            } else if (same) {
                Obligation awaited = new Obligation(
                        successor.bid(),
                        awarded.round(),
                        awarded.roundKind(),
                        successor.bidder(),
                        awarded.bidValue(),
                        awarded.termYears(),
                        awarded.southBonus(),
                        staying.isEmpty() ? successor.members() : staying);
                commands.send(new Completion.Replace(
                        event.bid(),
                        new Completion.Award(awaited, was.bidDate(), was.awardedOn(), was.sites(), was.follows())));
                if (before.decision() == null && decided != null) {
                    commands.send(new Completion.Settle(event.bid(), decided));
                }
            }
        }
    }

    /** § 64(3): the register of obligations claims a step of the penalty only on this answer. */
    @EventHandler
    void on(CompletionInquired event, @Timestamp Instant askedAt) {
        // It comes at midnight, when this service's clock may still show the day before.
        LocalDate today = MarketTime.dayOf(askedAt.isAfter(clock.instant()) ? askedAt : clock.instant());
        completions
                .table
                .find(event.bid())
                .filter(view -> view.status().isOpen())
                .ifPresent(view -> {
                    CompletionView leading = view.award().follows() == null
                            ? view
                            : completions.table.get(view.award().follows());
                    LocalDate earliest =
                            Objects.requireNonNullElse(leading.progress().completeSince(), today);
                    log.record("inquiry", view.bid(), new CompletionStated(view.bid(), leading.deadline(), earliest));
                });
    }

    @EventHandler
    void on(CompletionDecided event) {
        CompletionView view = completions.table.get(event.bid());
        if (view.status() != Completion.Status.NOT_NEEDED) {
            close(view);
        }
        completions
                .table
                .where("award.follows", event.bid())
                .where("status", Completion.Status.AWAITED)
                .list()
                .forEach(part -> commands.send(new Completion.Settle(
                        part.bid(), copy(event, part.award().obligation()))));
    }

    @EventHandler
    void on(AwardEnded event) {
        completions.table.find(event.bid()).ifPresent(view -> commands.send(new Completion.End(view.bid())));
    }

    @EventHandler
    void on(FinalDeadlinePassed event) {
        commands.send(new Completion.Expire(event.bid()));
    }

    @EventHandler
    void on(Completion.Opened event) {
        if (event.needed() && event.award().follows() == null) {
            CompletionView view = completions.table.get(event.bid());
            deadlines.schedule(
                    view.matter().key(), MarketTime.endOf(view.finalDeadline()), new FinalDeadlinePassed(view.bid()));
            applicationDue(view);
        }
    }

    @EventHandler
    void on(Completion.AwardReplaced event) {
        CompletionView view = completions.table.get(event.bid());
        if (view.status().isOpen()
                && view.progress().completeSince() == null
                && view.award().follows() == null) {
            applicationDue(view);
        }
    }

    @EventHandler
    void on(Completion.Submitted event) {
        CompletionView view = completions.table.get(event.bid());
        if (event.assessment().isComplete()) {
            notices.ended(view.matter().key());
        } else {
            applicationDue(view);
        }
        List<Step> taken = view.progress().review().steps();
        if (!taken.isEmpty()) {
            steps.tell(view.matter(), taken.get(taken.size() - 1));
        }
        decisionDue(view);
    }

    @EventHandler
    void on(Completion.StepTaken event) {
        CompletionView view = completions.table.get(event.bid());
        steps.tell(view.matter(), event.step());
        decisionDue(view);
    }

    /** §§ 61(3) and 63(4). */
    @EventHandler
    void on(Completion.Reasoned event) {
        CompletionView view = completions.table.get(event.bid());
        StepNotices.Matter matter = view.matter();
        if (event.verdict().grant()) {
            plantsOf(view.award().obligation())
                    .forEach(plant ->
                            commands.send(new PlantRecord.Prequalify(plant.id(), PrequalificationKind.FULL, null)));
        }
        Wording text =
                event.verdict().grant() ? matter.says("erfolgt.", "accepted.") : matter.says("abgelehnt.", "refused.");
        notices.tell(Party.of(view.bidder()), text, matter.bidderPath());
        notices.tell(Party.REGULATOR, text, matter.staffPath());
    }

    @EventHandler
    void on(Completion.Ended event) {
        close(completions.table.get(event.bid()));
    }

    private void close(CompletionView view) {
        deadlines.cancel(view.matter().key());
        notices.ended(view.matter().key());
        steps.closed(view.matter(), view.progress().review());
    }

    private void applicationDue(CompletionView view) {
        StepNotices.Matter matter = view.matter();
        boolean deferred = view.progress().deferred();
        Wording text = deferred
                ? matter.says("Betriebsrelevante Nachweise nachreichen.", "Hand in the operating evidence.")
                : matter.says("Vollständigen Antrag einreichen.", "Submit the complete application.");
        notices.due(
                matter.key(),
                Party.of(view.bidder()),
                text,
                timetable.deadlineSection(deferred),
                view.deadline(),
                matter.bidderPath());
    }

    private void decisionDue(CompletionView view) {
        steps.decisionDue(view.matter(), "completion-decision-period", Objects.requireNonNull(view.decisionBy()));
    }

    private Completion.Award award(Obligation obligation, LocalDate bidDate, LocalDate awardedOn) {
        Map<PlantId, String> sites = new LinkedHashMap<>();
        plantsOf(obligation)
                .forEach(plant ->
                        Optional.ofNullable(plant.details().site()).ifPresent(site -> sites.put(plant.id(), site)));
        return new Completion.Award(obligation, bidDate, awardedOn, sites, null);
    }

    private CompletionDecided replacedInFull(Obligation successor, DeliveryYear from) {
        DeliveryYear first = market.firstDeliveryYear();
        LocalDate metOn = from.equals(first) ? clock.today() : from.firstDay();
        LocalDate deadline = timetable.deadline(false);
        return new CompletionDecided(
                successor.bid(),
                successor.bidder(),
                true,
                clock.today(),
                metOn,
                deadline,
                !metOn.isAfter(deadline),
                from.firstDay());
    }

    private static CompletionDecided copy(CompletionDecided decided, Obligation to) {
        return new CompletionDecided(
                to.bid(),
                to.bidder(),
                decided.accepted(),
                decided.decidedOn(),
                decided.metOn(),
                decided.deadline(),
                decided.inTime(),
                decided.rightsFrom());
    }

    private static boolean uses(Obligation obligation, Obligation.Member member) {
        return obligation.members().stream()
                .anyMatch(other -> other.plant().id().equals(member.plant().id()));
    }

    private List<PlantView> plantsOf(Obligation obligation) {
        return obligation.members().stream()
                .flatMap(member -> plants.table.find(member.plant().id()).stream())
                .toList();
    }
}
