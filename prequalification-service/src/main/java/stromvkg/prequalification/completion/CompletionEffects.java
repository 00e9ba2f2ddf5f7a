package stromvkg.prequalification.completion;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.axonframework.eventhandling.EventHandler;
import stromvkg.chassis.notice.Notices;
import stromvkg.chassis.store.Commands;
import stromvkg.chassis.store.Reaction;
import stromvkg.chassis.time.Deadlines;
import stromvkg.events.auction.BidAwarded;
import stromvkg.events.notice.Party;
import stromvkg.events.notice.Wording;
import stromvkg.events.obligation.AwardEnded;
import stromvkg.events.prequalification.CompletionDecided;
import stromvkg.events.readings.ReadingsChanged;
import stromvkg.prequalification.application.BidDates;
import stromvkg.prequalification.plant.PlantRecord;
import stromvkg.prequalification.plant.PlantView;
import stromvkg.prequalification.plant.Plants;
import stromvkg.prequalification.review.Step;
import stromvkg.prequalification.review.StepNotices;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.prequalification.CompletionTimetable;
import stromvkg.rules.prequalification.PrequalificationKind;
import stromvkg.rules.readings.ReadingSwitch;

/** Opens a completion for each award, and tells the parties. */
@Reaction
class CompletionEffects {
    private final Commands commands;
    private final Completions completions;
    private final Plants plants;
    private final BidDates bidDates;
    private final Deadlines deadlines;
    private final Notices notices;
    private final StepNotices steps;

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
            Market market) {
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

    @EventHandler
    void on(CompletionDecided event) {
        CompletionView view = completions.table.get(event.bid());
        if (view.status() != Completion.Status.NOT_NEEDED) {
            close(view);
        }
    }

    @EventHandler
    void on(AwardEnded event) {
        completions.table.find(event.bid()).ifPresent(view -> commands.send(new Completion.End(view.bid())));
    }

    @EventHandler
    void on(Completion.Opened event) {
        CompletionView view = completions.table.get(event.bid());
        if (awaitsPapers(view)) {
            applicationDue(view);
        }
    }

    @EventHandler
    void on(Completion.AwardReplaced event) {
        CompletionView view = completions.table.get(event.bid());
        if (!view.award().needsPapers()) {
            endDuties(view);
        } else if (awaitsPapers(view)) {
            applicationDue(view);
        }
    }

    @EventHandler
    void on(ReadingsChanged event) {
        if (event.concerns(ReadingSwitch.Subject.DEADLINE)) {
            completions.table.all().list().stream()
                    .filter(CompletionEffects::awaitsPapers)
                    .forEach(this::applicationDue);
        }
    }

    @EventHandler
    void on(Completion.PapersTakenOver event) {
        CompletionView view = completions.table.get(event.bid());
        if (view.status().isOpen()) {
            decisionDue(view);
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
        if (event.verdict().grant() && event.by() != null) {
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

    private static boolean awaitsPapers(CompletionView view) {
        return view.status().isOpen()
                && view.award().needsPapers()
                && view.progress().completeSince() == null;
    }

    private void close(CompletionView view) {
        deadlines.cancel(view.matter().key());
        endDuties(view);
    }

    private void endDuties(CompletionView view) {
        notices.ended(view.matter().key());
        steps.closed(view.matter(), view.progress().review());
    }

    private void applicationDue(CompletionView view) {
        StepNotices.Matter matter = view.matter();
        boolean deferred = view.progress().mayBeDeferred();
        Wording text = deferred
                ? matter.says("Betriebsrelevante Nachweise nachreichen.", "Hand in the operating evidence.")
                : matter.says("Vollständigen Antrag einreichen.", "Submit the complete application.");
        notices.due(
                matter.key(),
                Party.of(view.bidder()),
                text,
                timetable.deadlineSection(deferred),
                timetable.lastDay(deferred),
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
        return new Completion.Award(obligation, bidDate, awardedOn, sites, null, null);
    }

    private List<PlantView> plantsOf(Obligation obligation) {
        return obligation.members().stream()
                .flatMap(member -> plants.table.find(member.plant().id()).stream())
                .toList();
    }
}
