package stromvkg.prequalification.completion;

import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import java.time.Clock;
import java.time.LocalDate;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.modelling.command.AggregateRoot;
import org.axonframework.modelling.command.TargetAggregateIdentifier;
import org.jspecify.annotations.Nullable;
import stromvkg.events.EventType;
import stromvkg.events.prequalification.CompletionApplied;
import stromvkg.events.prequalification.CompletionDecided;
import stromvkg.prequalification.review.Step;
import stromvkg.prequalification.review.Verdict;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.common.Message;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.prequalification.Assessment;
import stromvkg.rules.prequalification.CompletionCheck;
import stromvkg.rules.prequalification.CompletionTimetable;
import stromvkg.rules.prequalification.Lookups;

/**
 * Opened with every award, and accepted at once where none is needed. Otherwise its holder submits until nothing is
 * missing, and the TSO decides. It is refused after an unused cure period. What follows without the TSO, from a
 * transfer or from the final deadline, is its {@link Family}'s to say.
 */
@AggregateRoot(type = "completion")
class Completion {
    private static final int MAX_SUBMISSIONS = 100;

    enum Status implements Coded {
        AWAITED,
        APPLIED,
        ACCEPTED,
        REFUSED,
        NOT_NEEDED,
        AWARD_ENDED;

        boolean isOpen() {
            return this == AWAITED || this == APPLIED;
        }
    }

    /**
     * The award, and where each of its plants was to stand.
     *
     * @param obligation where it needs papers, with all that its family has on the awarded plants
     * @param follows after a split under § 56(2): the obligation whose papers count for this one too
     * @param replacedSince the day from which it has none of the awarded plants
     */
    record Award(
            Obligation obligation,
            LocalDate bidDate,
            LocalDate awardedOn,
            Map<PlantId, String> sites,
            @Nullable BidId follows,
            @Nullable LocalDate replacedSince) {

        Award ofPart(Obligation part) {
            return new Award(
                    part, bidDate, awardedOn, Map.of(), Objects.requireNonNullElse(follows, obligation.bid()), null);
        }

        boolean needsPapers() {
            return follows == null && replacedSince == null;
        }

        void requirePapers() {
            if (replacedSince != null) {
                throw Refusal.conflict(Finding.of(Message.of("completion.plants-replaced", replacedSince)));
            }
            if (follows != null) {
                throw Refusal.conflict(Finding.of(Message.of("completion.follows-other-award", follows)));
            }
        }
    }

    record Settle(@TargetAggregateIdentifier BidId bid, CompletionDecided decision, Reasoned reasons) {}

    /**
     * Opens the completion of an award.
     *
     * @param settled the decision that holds without an application, if any
     */
    record Open(
            @TargetAggregateIdentifier BidId bid,
            Award award,
            @Nullable CompletionDecided settled) {}

    record Replace(@TargetAggregateIdentifier BidId bid, Award award) {}

    record TakeOverPapers(@TargetAggregateIdentifier BidId bid, Progress progress, Submitted submission) {}

    record Submit(
            @TargetAggregateIdentifier BidId bid,
            CompletionCheck.Application content,
            String contentSha256,
            CompletionCheck.@Nullable Application before,
            String by) {}

    record TakeStep(@TargetAggregateIdentifier BidId bid, Step step) {}

    /** Decides on the latest submission, if there is one. */
    record Decide(
            @TargetAggregateIdentifier BidId bid,
            Verdict verdict,
            CompletionCheck.@Nullable Application submitted,
            Security security,
            String by) {}

    record End(@TargetAggregateIdentifier BidId bid) {}

    @EventType("prequalification.completion-opened")
    record Opened(BidId bid, Award award, boolean needed) {}

    @EventType("prequalification.completion-award-replaced")
    record AwardReplaced(BidId bid, Award award) {}

    /**
     * The holder has submitted its application.
     *
     * @param contentSha256 of the details, evidence and figures that were submitted, as JSON
     */
    @EventType("prequalification.completion-submitted")
    record Submitted(
            BidId bid,
            String contentSha256,
            Assessment assessment,
            LocalDate on,
            boolean byFirstDeadline,
            Progress.@Nullable Cured cured,
            String by) {}

    /** A part goes on with the papers of the obligation that it followed. */
    @EventType("prequalification.completion-papers-taken-over")
    record PapersTakenOver(BidId bid, Progress progress, Submitted submission) {}

    @EventType("prequalification.completion-step-taken")
    record StepTaken(BidId bid, Step step) {}

    /** The reasons behind a {@link CompletionDecided}. Without a person, it has followed by law. */
    @EventType("prequalification.completion-reasoned")
    record Reasoned(
            BidId bid,
            Verdict verdict,
            String section,
            @Nullable Assessment assessment,
            @Nullable Derivation rights,
            @Nullable String by) {}

    @EventType("prequalification.completion-ended")
    record Ended(BidId bid) {}

    @AggregateIdentifier
    @SuppressWarnings("NullAway.Init") // set by the first event
    private BidId bid;

    private @Nullable Award award;

    private Progress progress = Progress.NONE;
    private boolean open = true;

    Completion() {}

    @CommandHandler
    Completion(Open command) {
        apply(new Opened(command.bid(), command.award(), command.settled() == null));
        Optional.ofNullable(command.settled()).ifPresent(settled -> apply(settled));
    }

    @CommandHandler
    void handle(Replace command) {
        apply(new AwardReplaced(bid, command.award()));
    }

    @CommandHandler
    void handle(Settle command) {
        apply(command.reasons());
        apply(command.decision());
    }

    @CommandHandler
    void handle(TakeOverPapers command) {
        apply(new PapersTakenOver(bid, command.progress(), command.submission()));
    }

    @CommandHandler
    void handle(Submit command, Market market, Lookups lookups) {
        requireOpen();
        CompletionTimetable timetable = new CompletionTimetable(market);
        LocalDate today = command.content().submittedOn();
        if (today.isAfter(finalDeadline(market))) {
            throw Refusal.conflict(
                    Finding.of("final-deadline-passed", "The last day was " + finalDeadline(market) + ".")
                            .under(section(market, "final-deadline")));
        }
        if (progress.submissions() >= MAX_SUBMISSIONS) {
            throw Refusal.tooLarge(Finding.of(
                    "too-many-submissions", "An application is submitted at most " + MAX_SUBMISSIONS + " times."));
        }
        Assessment assessment = new CompletionCheck(market, lookups).assess(command.content());
        apply(new Submitted(
                bid,
                command.contentSha256(),
                assessment,
                today,
                !today.isAfter(timetable.lastDay(false)),
                command.before() == null
                        ? null
                        : progress.curedBy(command.content(), command.before(), assessment, timetable),
                command.by()));
        apply(new CompletionApplied(
                bid, obligation().bidder(), today, progress.deferred() && !assessment.isComplete()));
    }

    @CommandHandler
    void handle(TakeStep command) {
        requireApplication();
        progress.review().checkNext(command.step());
        apply(new StepTaken(bid, command.step()));
    }

    @CommandHandler
    void handle(Decide command, Market market, Lookups lookups, Clock clock) {
        requireApplication();
        LocalDate today = MarketTime.dayOf(clock.instant());
        Assessment assessment =
                new CompletionCheck(market, lookups).assess(Objects.requireNonNull(command.submitted()));
        command.verdict().check(progress.submissions());
        if (command.verdict().grant()) {
            accept(command, assessment, market, today);
            return;
        }
        progress.review().refuseWhileCureRuns(today);
        if (progress.review().unansweredCure().isEmpty() && !today.isAfter(finalDeadline(market))) {
            throw Refusal.conflict(Finding.of(
                            "cure-period-needed",
                            "Before the final deadline, a completion is refused only after a cure period that was not used.")
                    .under(section(market, "completion-refusal"))
                    .withRemedy("Set a cure period."));
        }
        CompletionTimetable timetable = new CompletionTimetable(market);
        apply(new Reasoned(
                bid, command.verdict(), section(market, "completion-refusal"), assessment, null, command.by()));
        apply(new CompletionDecided(
                bid,
                obligation().bidder(),
                false,
                today,
                null,
                timetable.deadline(isDeferred(command, timetable)),
                false,
                null));
    }

    @CommandHandler
    void handle(End command) {
        if (open) {
            apply(new Ended(bid));
        }
    }

    @EventSourcingHandler
    void on(Opened event) {
        bid = event.bid();
        award = event.award();
    }

    @EventSourcingHandler
    void on(AwardReplaced event) {
        award = event.award();
    }

    @EventSourcingHandler
    void on(Submitted event) {

        progress = progress.after(event);
    }

    @EventSourcingHandler
    void on(PapersTakenOver event) {
        progress = event.progress();
    }

    @EventSourcingHandler
    void on(StepTaken event) {
        progress = progress.after(event.step());
    }

    @EventSourcingHandler
    void on(CompletionDecided event) {
        open = false;
    }

    @EventSourcingHandler
    void on(Ended event) {
        open = false;
    }

    private void accept(Decide command, Assessment assessment, Market market, LocalDate today) {
        CompletionTimetable timetable = new CompletionTimetable(market);
        progress.review().checkGrant(market, assessment, command.verdict());
        if (timetable.needsSecurity() && command.security().postedOn() == null) {
            throw Refusal.conflict(
                    Finding.of("security-missing", "The security for shortfall payments has not been posted.")
                            .under(section(market, "completion-needs-security")));
        }
        CompletionTimetable.Outcome outcome = timetable.outcome(
                Objects.requireNonNull(progress.completeSince()),
                command.security().postedOn(),
                isDeferred(command, timetable),
                today);
        if (outcome.metOn().isAfter(finalDeadline(market))) {
            throw Refusal.conflict(
                    Finding.of("final-deadline-passed", "The requirements were met only on " + outcome.metOn() + ".")
                            .under(section(market, "final-deadline")));
        }
        apply(new Reasoned(
                bid,
                command.verdict(),
                section(market, "completion-grant"),
                assessment,
                outcome.derivation(),
                command.by()));
        apply(new CompletionDecided(
                bid,
                obligation().bidder(),
                true,
                today,
                outcome.metOn(),
                outcome.deadline(),
                outcome.inTime(),
                outcome.rightsFrom()));
    }

    private boolean isDeferred(Decide command, CompletionTimetable timetable) {
        return progress.isDeferred(timetable.needsSecurity() ? command.security() : Security.NOT_NEEDED, timetable);
    }

    private void requireApplication() {
        requireOpen();
        if (progress.submissions() == 0) {
            throw Refusal.conflict(
                    Finding.of("not-applied", "The holder of the award has not applied for completion."));
        }
        Objects.requireNonNull(award).requirePapers();
    }

    private void requireOpen() {
        if (!open) {
            throw Refusal.conflict(
                    Finding.of("completion-closed", "This completion is decided, or its award has ended."));
        }
    }

    private LocalDate finalDeadline(Market market) {
        return new CompletionTimetable(market).finalDeadline(obligation().termYears());
    }

    private Obligation obligation() {
        return Objects.requireNonNull(award).obligation();
    }

    private static String section(Market market, String rule) {
        return market.part("prequalification").section(rule);
    }
}
