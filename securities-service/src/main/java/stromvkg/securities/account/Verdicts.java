package stromvkg.securities.account;

import java.time.LocalDate;
import java.util.List;
import stromvkg.events.securities.SecurityDeadlineMissed;
import stromvkg.events.securities.SecurityDeadlineMissed.Duty;
import stromvkg.events.securities.SecurityFoundMissing;
import stromvkg.events.securities.SecurityPosted;
import stromvkg.rules.common.Money;
import stromvkg.rules.securities.SecuritiesReading;
import stromvkg.rules.securities.SecurityKind;
import stromvkg.securities.ledger.Purpose;
import stromvkg.securities.ledger.Reason;

/** §§ 43, 44(1) and 45(4): finds whether a security came in time. See {@link SecuritiesReading#PAID_WHEN_BOOKED}. */
record Verdicts(Desk desk) {

    void announcePosted() {
        Dossier dossier = desk.dossier();
        for (Purpose purpose : desk.dues().purposes()) {
            Money amount = desk.dues().amount(purpose);
            purpose.kind()
                    .filter(kind -> !dossier.postedOn.containsKey(kind) && !dossier.closed.containsKey(purpose))
                    .ifPresent(kind -> desk.deposits()
                            .reachedOn(purpose, amount)
                            .ifPresent(day ->
                                    desk.emit(new SecurityPosted(desk.bid(), desk.bidder(), kind, amount, day))));
        }
    }

    void judgePostingDeadlines() {
        Dues dues = desk.dues();
        for (SecurityKind kind : unjudged()) {
            Purpose purpose = Purpose.of(kind);
            LocalDate dueOn = dues.due(purpose).day();
            if (dues.amount(purpose).signum() == 0 || dues.reachedBy(purpose, dueOn)) {
                desk.emit(new AccountEvent.DeadlineJudged(desk.bid(), kind, Money.ZERO));
            } else if (standsAfter(dueOn) && desk.today().isClosed(dues.holder(purpose), dueOn)) {
                Money missing = dues.amount(purpose).minus(desk.deposits().heldOn(purpose, dueOn));
                desk.emit(new AccountEvent.DeadlineJudged(desk.bid(), kind, missing));
                desk.emit(new SecurityDeadlineMissed(desk.bid(), desk.bidder(), kind, Duty.POST, dueOn, missing));
            }
        }
    }

    /** § 63(2) Nr. 1. */
    void answerInquiries() {
        Dues dues = desk.dues();
        for (LocalDate day : dues.openInquiries()) {
            if (desk.today().isClosed(dues.holder(Purpose.PERFORMANCE_SECURITY), day)) {
                desk.emit(new SecurityFoundMissing(desk.bid(), day));
            }
        }
    }

    /** Whether the award outlives a deadline that has no verdict yet. */
    boolean awaited() {
        return unjudged().stream()
                .anyMatch(kind -> standsAfter(desk.dues().due(Purpose.of(kind)).day()));
    }

    void judgeReplacements() {
        Dues dues = desk.dues();
        for (AccountEvent.InsolvencyRecorded insolvency : dues.openReplacements()) {
            Purpose purpose = insolvency.purpose();
            LocalDate dueOn = dues.rules().replacement(insolvency.knownOn()).day();
            Money missing = insolvency
                    .cover()
                    .min(dues.required(purpose))
                    .minus(desk.deposits().until(dueOn).sound(purpose))
                    .minus(usedSince(purpose, insolvency.knownOn(), dueOn));
            if (missing.signum() <= 0 || !standsAfter(dueOn)) {
                desk.emit(new AccountEvent.ReplacementJudged(desk.bid(), insolvency.guarantee()));
            } else if (desk.dossier().award != null && desk.today().isClosed(dues.holder(purpose), dueOn)) {
                desk.emit(new AccountEvent.ReplacementJudged(desk.bid(), insolvency.guarantee()));
                desk.emit(new SecurityDeadlineMissed(
                        desk.bid(),
                        desk.bidder(),
                        purpose.kind().orElseThrow(),
                        Duty.REPLACE_GUARANTEE,
                        dueOn,
                        missing));
            }
        }
    }

    /** What is used of the § 44 security meanwhile is to be topped up (§ 44(3)), and is no failure to replace. */
    private Money usedSince(Purpose purpose, LocalDate first, LocalDate last) {
        return purpose != Purpose.PERFORMANCE_SECURITY
                ? Money.ZERO
                : desk.deposits()
                        .until(last)
                        .left(purpose, Reason.USED)
                        .minus(desk.deposits().until(first).left(purpose, Reason.USED));
    }

    private List<SecurityKind> unjudged() {
        return desk.dues().dueAfterAward().stream()
                .filter(kind -> !desk.dossier().missingAtDeadline.containsKey(kind))
                .toList();
    }

    private boolean standsAfter(LocalDate day) {
        LocalDate endedFrom = desk.dossier().endedFrom;
        return endedFrom == null || endedFrom.isAfter(day);
    }
}
