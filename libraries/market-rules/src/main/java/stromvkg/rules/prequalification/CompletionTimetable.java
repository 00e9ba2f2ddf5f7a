package stromvkg.rules.prequalification;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.calendar.CalendarReading;
import stromvkg.rules.calendar.MarketCalendar;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.market.RoundKind;
import stromvkg.rules.rulebook.Figure;
import stromvkg.rules.rulebook.RulebookPart;

/** §§ 52(2), 61(2) and 63: the deadlines of a completion, and the day from which it gives rights. */
public final class CompletionTimetable {
    /** What an accepted completion comes to. */
    public record Outcome(
            LocalDate metOn, LocalDate deadline, boolean inTime, LocalDate rightsFrom, Derivation derivation) {}

    private enum RightsStart implements Coded {
        WHEN_MET,
        WHEN_DECIDED
    }

    private final Market market;
    private final RulebookPart book;

    public CompletionTimetable(Market market) {
        this.market = market;
        this.book = market.part(Checklist.PART);
    }

    /** §§ 25(5) and 61(1), with {@link PrequalificationReading#LONG_TERM_NEEDS_COMPLETION}. */
    public static boolean isNeeded(Obligation award, boolean allFullyPrequalified) {
        return award.roundKind() != RoundKind.CAPACITY || award.termYears() > 1 || !allFullyPrequalified;
    }

    /**
     * § 61(2): the day that the law names, from which the steps of § 64(3) run.
     *
     * @param deferred whether, by the first deadline, the application lacked nothing but operating evidence
     */
    public LocalDate deadline(boolean deferred) {
        return market.shifted(deadlineFigure(deferred).date());
    }

    /** § 61(2): the last day on which the requirements are met in time. */
    public LocalDate lastDay(boolean deferred) {
        return MarketCalendar.of(market).lastDayToAct(deadline(deferred));
    }

    public String deadlineSection(boolean deferred) {
        return deadlineFigure(deferred).section();
    }

    /** § 63(3) Nr. 3: the last day on which the requirements can be met. No day off extends a term. */
    public LocalDate finalDeadline(int termYears) {
        LocalDate moved = MarketCalendar.of(market).lastDayToAct(statutoryFinalDeadline(termYears));
        return moved.isAfter(endOfTerm(termYears)) ? statutoryFinalDeadline(termYears) : moved;
    }

    /** The day that § 63(3) Nr. 3 names, with {@link PrequalificationReading#ONE_YEAR_FINAL_DEADLINE}. */
    public LocalDate statutoryFinalDeadline(int termYears) {
        Figure day = book.figure("final-deadline").table().get(String.valueOf(termYears));
        return day == null ? endOfTerm(termYears) : market.shifted(day.date());
    }

    /** § 63(1). */
    public LocalDate decisionBy(LocalDate appliedOn, boolean deferred, long cureDays) {
        return book.find("deferred-decision-deadline")
                .filter(day -> deferred)
                .map(day -> market.shifted(day.date()))
                .orElse(appliedOn.plusWeeks(
                        book.figure("completion-decision-period").integer()))
                .plusDays(cureDays);
    }

    /** § 63(2) Nr. 1. */
    public boolean needsSecurity() {
        return book.figure("completion-needs-security").flag();
    }

    /**
     * § 52(2).
     *
     * @param completeSince the day from which the application stood complete
     * @param securityPostedOn the day of the § 44 security, where it is in
     */
    public Outcome outcome(
            LocalDate completeSince, @Nullable LocalDate securityPostedOn, boolean deferred, LocalDate decidedOn) {
        LocalDate metOn =
                needsSecurity() && securityPostedOn != null ? later(completeSince, securityPostedOn) : completeSince;
        LocalDate deadline = deadline(deferred);
        boolean inTime = !metOn.isAfter(lastDay(deferred));
        LocalDate termStart = market.firstDeliveryYear().firstDay();
        Figure rule = book.figure("rights-start");
        LocalDate rightsFrom = switch (rule.choice(RightsStart.class)) {
            case WHEN_MET -> inTime ? termStart : metOn;
            case WHEN_DECIDED -> later(termStart, decidedOn);
        };
        Derivation lastDay = Derivation.of("deadline", lastDay(deferred), null).under(deadlineSection(deferred));
        Derivation derivation = Derivation.of("rights-from", rightsFrom, null)
                .under(rule.section())
                .by(rule.text())
                .from(
                        Derivation.of("met-on", metOn, null)
                                .decidedBy(PrequalificationReading.MET_WITH_LAST_SUBMISSION),
                        lastDay(deferred).equals(deadline)
                                ? lastDay
                                : lastDay.decidedBy(CalendarReading.DEADLINE_MOVES),
                        Derivation.of("decided-on", decidedOn, null));
        return new Outcome(metOn, deadline, inTime, rightsFrom, derivation);
    }

    private LocalDate endOfTerm(int termYears) {
        return market.firstDeliveryYear().plus(termYears - 1).lastDay();
    }

    private Figure deadlineFigure(boolean deferred) {
        return book.figure(deferred ? "operating-evidence-deadline" : "completion-deadline");
    }

    private static LocalDate later(LocalDate one, LocalDate other) {
        return one.isAfter(other) ? one : other;
    }
}
