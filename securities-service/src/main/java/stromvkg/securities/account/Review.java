package stromvkg.securities.account;

import java.time.LocalDate;
import stromvkg.events.securities.NonRealisationPenaltyPaid;
import stromvkg.events.securities.TopUpDone;
import stromvkg.events.securities.TopUpDue;
import stromvkg.rules.common.Money;
import stromvkg.rules.securities.Disposal;
import stromvkg.rules.securities.Ground;
import stromvkg.rules.securities.SecuritiesReading;
import stromvkg.rules.securities.SecurityKind;
import stromvkg.rules.securities.Standing;
import stromvkg.securities.ledger.Account;
import stromvkg.securities.ledger.Book;
import stromvkg.securities.ledger.Posting;
import stromvkg.securities.ledger.Purpose;
import stromvkg.securities.ledger.Reason;

/**
 * Draws every consequence that follows from a bid's dossier today. It looks at the state and not at what changed, so
 * it may run at any time and any number of times.
 */
record Review(Desk desk) {

    void run() {
        if (desk.dossier().terms().isEmpty()) {
            return;
        }
        Returns returns = new Returns(desk);
        Verdicts verdicts = new Verdicts(desk);
        returns.writeOffExpiredGuarantees();
        shareOneTransfer(Purpose.FEE, Purpose.BID_SECURITY);
        shareOneTransfer(Purpose.BID_SECURITY, Purpose.FEE);
        verdicts.announcePosted();
        verdicts.judgePostingDeadlines();
        verdicts.judgeReplacements();
        verdicts.answerInquiries();
        new Transfers(desk).makeThoseDue();
        settleFee();
        settlePenalty();
        answerClaims();
        closeSecurities();
        desk.dues().purposes().forEach(returns::returnWhatIsNotNeeded);
        askForTopUp();
    }

    /** A bidder may pay the fee and the bid security in one transfer, where one holder gets both. */
    private void shareOneTransfer(Purpose from, Purpose to) {
        Dues dues = desk.dues();
        if (desk.dossier().outcome() != Standing.Outcome.OPEN || dues.holder(from) != dues.holder(to)) {
            return;
        }
        Account cash = Account.deposit(desk.bidder(), desk.bid(), from, null);
        Money spare = desk.deposits()
                .sound(from)
                .minus(dues.required(from))
                .min(desk.deposits().balance(cash::equals));
        Money amount = spare.min(dues.outstanding(to));
        if (amount.signum() > 0) {
            LocalDate heldSince = desk.deposits()
                    .reachedOn(from, dues.required(from).plus(amount))
                    .orElse(desk.today().date());
            desk.post(
                    heldSince,
                    cash,
                    Account.deposit(desk.bidder(), desk.bid(), to, null),
                    amount,
                    Posting.Cause.of(Reason.REALLOCATED, null));
        }
    }

    /** See {@link SecuritiesReading#FEE_OF_WITHDRAWN_BID}. */
    private void settleFee() {
        Standing.Outcome outcome = desk.dossier().outcome();
        if (outcome == Standing.Outcome.WITHDRAWN) {
            close(Purpose.FEE, Ground.WITHDRAWN);
        } else if (outcome != Standing.Outcome.OPEN) {
            collect(Purpose.FEE, Book.FEES, Reason.FEE_KEPT);
        }
    }

    /** §§ 64 and 47(2): payments count first, and the realisation security answers for what is overdue. */
    private void settlePenalty() {
        Dues dues = desk.dues();
        Money before = dues.required(Purpose.PENALTY);
        collect(Purpose.PENALTY, Book.PROCEEDS, Reason.PENALTY_PAID);
        dues.openPenalties()
                .filter(step -> desk.today().isClosed(dues.holder(Purpose.PENALTY), step.dueOn()))
                .reduce((lower, higher) -> higher)
                .ifPresent(step -> desk.use(
                        SecurityKind.REALISATION,
                        step.total().minus(dues.penaltyPaid()).minus(dues.penaltyTaken()),
                        lot -> true,
                        Ground.PENALTY_UNPAID,
                        null));
        if (!dues.required(Purpose.PENALTY).equals(before)) {
            desk.emit(new NonRealisationPenaltyPaid(
                    desk.bid(),
                    desk.bidder(),
                    dues.amount(Purpose.PENALTY),
                    dues.penaltyPaid(),
                    dues.penaltyTaken(),
                    desk.today().date()));
        }
    }

    private void collect(Purpose purpose, Book into, Reason reason) {
        desk.deposits()
                .lots(purpose)
                .forEach((lot, held) -> desk.post(
                        lot,
                        lot.in(into),
                        held.min(desk.dues().required(purpose)),
                        new Posting.Cause(reason, null, desk.dues().rules().section(purpose.code()), null, null)));
    }

    /** § 47(3). What an acquirer gave does not answer for its predecessor's debts. */
    private void answerClaims() {
        Dossier dossier = desk.dossier();
        for (Fact.ClaimUnpaid claim : dossier.unpaidClaims) {
            if (dossier.award != null && !dossier.closedClaims.contains(claim.claim())) {
                desk.use(
                        SecurityKind.PERFORMANCE,
                        claim.amount(),
                        lot -> claim.debtor().equals(desk.bidder())
                                || claim.debtor().equals(lot.party()),
                        Ground.CLAIM_UNPAID,
                        claim.claim());
            }
        }
    }

    /** §§ 46(2) to (4) and 47(1). An award that ends while a deadline awaits its verdict does not escape it. */
    private void closeSecurities() {
        Dues dues = desk.dues();
        if (new Verdicts(desk).awaited()) {
            return;
        }
        for (SecurityKind kind : SecurityKind.values()) {
            Purpose purpose = Purpose.of(kind);
            if (dues.purposes().contains(purpose) && !desk.dossier().closed.containsKey(purpose)) {
                Disposal.of(dues.rules(), kind, dues.amount(purpose), dues.standing())
                        .ifPresent(disposal -> {
                            disposal.uses()
                                    .forEach(use -> desk.use(
                                            kind,
                                            use.upTo().min(dues.required(purpose)),
                                            lot -> true,
                                            use.ground(),
                                            null));
                            close(purpose, disposal.rest());
                        });
            }
        }
    }

    private void close(Purpose purpose, Ground ground) {
        if (!desk.dossier().closed.containsKey(purpose)) {
            desk.emit(new AccountEvent.PurposeClosed(desk.bid(), purpose, ground));
        }
    }

    /** § 44(3). */
    private void askForTopUp() {
        Dossier dossier = desk.dossier();
        Purpose purpose = Purpose.PERFORMANCE_SECURITY;
        Money missing = dossier.postedOn.containsKey(SecurityKind.PERFORMANCE) && dossier.endedFrom == null
                ? desk.dues().required(purpose).minus(desk.deposits().held(purpose))
                : Money.ZERO;
        TopUpDue asked = dossier.topUp;
        if (missing.signum() > 0 && (asked == null || !asked.missing().equals(missing))) {
            desk.emit(new TopUpDue(
                    desk.bid(),
                    desk.bidder(),
                    missing,
                    asked == null ? desk.today().date() : asked.since()));
        } else if (missing.signum() <= 0 && asked != null) {
            desk.emit(new TopUpDone(desk.bid(), desk.bidder(), desk.today().date()));
        }
    }
}
