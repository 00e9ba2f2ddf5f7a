package stromvkg.rules.settlement;

import java.time.LocalDate;
import java.time.YearMonth;
import stromvkg.rules.calendar.MarketCalendar;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.rulebook.RulebookPart;

/** §§ 74(3), 79, 80(4) and 82: by when notices go out and payments come in. */
public final class DueDates {
    private final RulebookPart part;

    private final MarketCalendar calendar;

    DueDates(RulebookPart part, MarketCalendar calendar) {
        this.part = part;
        this.calendar = calendar;
    }

    /** § 82(1). */
    public LocalDate clawbackNotice(YearMonth month) {
        return after(month.atEndOfMonth(), "clawback-notice");
    }

    /** §§ 79(1) and 80(4). */
    public LocalDate provisionalStatement(DeliveryYear year) {
        return after(year.lastDay(), "provisional-statement");
    }

    /** § 79(4). */
    public LocalDate finalStatement(DeliveryYear year) {
        return YearMonth.from(year.lastDay())
                .plusMonths(part.figure("final-statement").integer())
                .atEndOfMonth();
    }

    /** §§ 74(3) and 79(3): the last day for the TSO to pay remuneration and premiums. */
    public LocalDate payout(DeliveryYear year) {
        return after(year.lastDay(), "payout");
    }

    /** §§ 79(2) and (4), 80(4) and 82(2): the last day to pay what a notice of this day demands. */
    public LocalDate payment(LocalDate notifiedOn) {
        return calendar.lastDayToAct(after(notifiedOn, "payment-term"));
    }

    public Derivation paymentDerivation(LocalDate notifiedOn) {
        return calendar.deriveLastDayToAct("due-on", notifiedOn, part.figure("payment-term"))
                .decidedBy(SettlementReading.RECEIVED_ON_RELEASE);
    }

    /** The first day that bears interest: the working day after the last day to pay. */
    public LocalDate interestFrom(LocalDate dueOn) {
        return calendar.workingDaysAfter(dueOn, 1);
    }

    private LocalDate after(LocalDate day, String figure) {
        return calendar.workingDaysAfter(day, part.figure(figure).integer());
    }
}
