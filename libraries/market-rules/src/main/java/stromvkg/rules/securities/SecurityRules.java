package stromvkg.rules.securities;

import java.time.LocalDate;
import java.util.List;
import stromvkg.rules.calendar.CalendarReading;
import stromvkg.rules.calendar.MarketCalendar;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.RoundKind;
import stromvkg.rules.rulebook.Figure;
import stromvkg.rules.rulebook.RulebookPart;

/** §§ 41 to 45: who holds a security, and by when it is due. The amounts are among the rules of the auction. */
public final class SecurityRules {
    private enum HeldBy implements Coded {
        REGULATOR,
        TSO
    }

    private enum LongerTerms implements Coded {
        AFTER_AWARD,
        WITH_COMPLETION
    }

    private final Market market;
    private final RulebookPart book;

    public SecurityRules(Market market) {
        this.market = market;
        this.book = market.part("securities");
    }

    public Market market() {
        return market;
    }

    /** § 41(2). */
    public Holder holder(SecurityKind kind, RoundKind round, ControlZone zone) {
        boolean regulator = kind == SecurityKind.BID
                && book.figure("bid-security-holder").row(round.code()).choice(HeldBy.class) == HeldBy.REGULATOR;
        return regulator ? Holder.REGULATOR : Holder.of(zone);
    }

    /** §§ 43 and 44: the securities that are due a number of working days after the award, which lapses without them. */
    public List<SecurityKind> dueAfterAward(int termYears) {
        if (termYears == 1) {
            return List.of(SecurityKind.PERFORMANCE);
        }
        return switch (book.figure("performance-security-of-longer-terms").choice(LongerTerms.class)) {
            case AFTER_AWARD -> List.of(SecurityKind.REALISATION, SecurityKind.PERFORMANCE);
            case WITH_COMPLETION -> List.of(SecurityKind.REALISATION);
        };
    }

    /** §§ 43 and 44(1), from the day on which the award counts as notified. */
    public DueDate afterAward(SecurityKind kind, LocalDate notifiedOn) {
        return DueDate.workingDaysAfter(market, notifiedOn, book.figure(kind.code() + "-security-period"));
    }

    /** §§ 44(2) and 61(2): the last day on which the § 44 security still makes a completion one in time. */
    public DueDate withCompletion(boolean operatingEvidenceDeferred) {
        Figure date = book.figure(operatingEvidenceDeferred ? "operating-evidence-by" : "completion-application-by");
        LocalDate named = market.shifted(date.date());
        LocalDate day = MarketCalendar.of(market).lastDayToAct(named);
        Derivation due = Derivation.of("due-on", day, null);
        return new DueDate(
                day,
                named,
                (day.equals(named) ? due : due.decidedBy(CalendarReading.DEADLINE_MOVES))
                        .under(book.section("performance-security-of-longer-terms"))
                        .decidedBy(SecuritiesReading.NO_LAPSE_BEFORE_COMPLETION)
                        .from(date.derivation()));
    }

    /** § 45(4), from the day on which the bidder learnt of the guarantor's insolvency. */
    public DueDate replacement(LocalDate knownOn) {
        return DueDate.workingDaysAfter(market, knownOn, book.figure("replacement-period"));
    }

    /** Whether only cash can replace the guarantee of an insolvent guarantor. */
    public boolean replacementInCashOnly() {
        return book.figure("replacement-in-cash-only").flag();
    }

    public String section(Ground ground) {
        return book.section(ground.code());
    }

    /** Where the rule or figure of this name stands in the market's rulebook. */
    public String section(String rule) {
        return book.section(rule);
    }
}
