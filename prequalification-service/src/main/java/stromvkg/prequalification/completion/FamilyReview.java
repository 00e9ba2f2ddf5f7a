package stromvkg.prequalification.completion;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.axonframework.eventhandling.EventHandler;
import org.axonframework.eventhandling.Timestamp;
import stromvkg.chassis.store.Commands;
import stromvkg.chassis.store.EventLog;
import stromvkg.chassis.store.Reaction;
import stromvkg.chassis.time.Deadlines;
import stromvkg.chassis.time.MarketClock;
import stromvkg.events.EventType;
import stromvkg.events.obligation.CompletionInquired;
import stromvkg.events.obligation.ObligationsReplaced;
import stromvkg.events.prequalification.CompletionDecided;
import stromvkg.events.prequalification.SecurityInquired;
import stromvkg.events.securities.SecurityFoundMissing;
import stromvkg.events.securities.SecurityPosted;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.prequalification.CompletionTimetable;
import stromvkg.rules.securities.SecurityKind;

/** Looks at an award's {@link Family} whenever something about it changes, and carries out what follows. */
@Reaction
class FamilyReview {
    /** A transfer takes effect, or the final deadline has passed. */
    @EventType("prequalification.final-deadline-passed")
    record ReviewDue(BidId bid) {}

    private final Commands commands;
    private final Completions completions;
    private final Holdings holdings;
    private final Deadlines deadlines;
    private final EventLog log;
    private final MarketClock clock;
    private final Market market;

    FamilyReview(
            Commands commands,
            Completions completions,
            Holdings holdings,
            Deadlines deadlines,
            EventLog log,
            MarketClock clock,
            Market market) {
        this.commands = commands;
        this.completions = completions;
        this.holdings = holdings;
        this.deadlines = deadlines;
        this.log = log;
        this.clock = clock;
        this.market = market;
    }

    /** § 56(2): a part gets a completion of its own. */
    @EventHandler
    void on(ObligationsReplaced event, @Timestamp Instant at) {
        CompletionView parent = completions.table.find(event.bid()).orElse(null);
        if (parent == null || parent.status() == Completion.Status.AWARD_ENDED) {
            return;
        }
        CompletionDecided settled = parent.status() == Completion.Status.NOT_NEEDED ? parent.decision() : null;
        for (Obligation part : event.successors()) {
            if (completions.table.find(part.bid()).isEmpty()) {
                commands.send(new Completion.Open(
                        part.bid(), parent.award().ofPart(part), settled == null ? null : Family.copy(settled, part)));
            }
        }
        review(event.bid(), at);
    }

    /** § 64(3): the register of obligations claims a step of the penalty only on this answer. */
    @EventHandler
    void on(CompletionInquired event, @Timestamp Instant at) {
        Family family = review(event.bid(), at);
        LocalDate today = dayOf(at);
        member(family, event.bid()).ifPresent(member -> {
            log.record("inquiry", member.bid(), family.statement(member, today));
            inquire(family, member, today.minusDays(1));
        });
    }

    @EventHandler
    void on(SecurityFoundMissing event, @Timestamp Instant at) {
        Family family = review(event.bid(), at);
        member(family, event.bid())
                .ifPresent(member -> log.record(
                        "inquiry",
                        member.bid(),
                        family.statement(member, event.day().plusDays(1))));
    }

    @EventHandler
    void on(ReviewDue event, @Timestamp Instant at) {
        Family family = review(event.bid(), at);
        family.open().stream()
                .filter(member -> dayOf(at).isAfter(family.finalDeadline(member)))
                .forEach(member -> inquire(family, member, family.finalDeadline(member)));
    }

    @EventHandler
    void on(SecurityPosted event, @Timestamp Instant at) {
        if (event.kind() == SecurityKind.PERFORMANCE) {
            review(event.bid(), at);
        }
    }

    @EventHandler
    void on(Completion.Opened event, @Timestamp Instant at) {
        if (event.needed()) {
            review(event.bid(), at);
        }
    }

    @EventHandler
    void on(Completion.Submitted event, @Timestamp Instant at) {
        review(event.bid(), at);
    }

    @EventHandler
    void on(Completion.StepTaken event, @Timestamp Instant at) {
        review(event.bid(), at);
    }

    @EventHandler
    void on(Completion.Reasoned event, @Timestamp Instant at) {
        if (event.by() != null) {
            review(event.bid(), at);
        }
    }

    @EventHandler
    void on(Completion.Ended event, @Timestamp Instant at) {
        review(event.bid(), at);
    }

    private Family review(BidId bid, Instant at) {
        LocalDate today = dayOf(at);
        Family family = familyOf(bid, today);
        List<Object> changes = family.realignment().toList();
        if (!changes.isEmpty()) {
            changes.forEach(commands::send);
            family = familyOf(bid, today);
        }
        for (Optional<Completion.Settle> next = family.nextDecision(); next.isPresent(); next = family.nextDecision()) {
            commands.send(next.get());
            family = familyOf(bid, today);
        }
        family.open().forEach(member -> scheduleNext(member, today));
        return family;
    }

    /** Whether the final deadline moves off a day off can change until then, so its own day is looked at too. */
    private void scheduleNext(Family.Member member, LocalDate today) {
        CompletionTimetable timetable = new CompletionTimetable(market);
        int term = member.view().award().obligation().termYears();
        Stream.concat(
                        member.holding().nextChangeAfter(today).stream(),
                        Stream.of(timetable.statutoryFinalDeadline(term), timetable.finalDeadline(term))
                                .map(last -> last.plusDays(1)))
                .filter(today::isBefore)
                .min(LocalDate::compareTo)
                .ifPresent(day -> deadlines.schedule(
                        member.view().matter().key(), MarketTime.startOf(day), new ReviewDue(member.bid())));
    }

    private void inquire(Family family, Family.Member member, LocalDate day) {
        if (family.hangsOnSecurity(member, day)) {
            log.record("inquiry", member.bid(), new SecurityInquired(member.bid(), day));
        }
    }

    private Family familyOf(BidId bid, LocalDate today) {
        boolean needsSecurity = new CompletionTimetable(market).needsSecurity();
        return new Family(
                market,
                holdings.familyOf(bid).stream()
                        .flatMap(holding -> completions.table.find(holding.bid()).stream()
                                .map(view -> new Family.Member(
                                        holding,
                                        view,
                                        needsSecurity ? holdings.security(holding.bid()) : Security.NOT_NEEDED)))
                        .toList(),
                today);
    }

    private static Optional<Family.Member> member(Family family, BidId bid) {
        return family.open().stream().filter(member -> member.bid().equals(bid)).findFirst();
    }

    /** News can come at midnight, when this service's clock still shows the day before. */
    private LocalDate dayOf(Instant news) {
        return MarketTime.dayOf(Collections.max(List.of(news, clock.instant())));
    }
}
