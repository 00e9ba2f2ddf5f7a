package stromvkg.securities.account;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import stromvkg.events.securities.SecurityPosted;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.securities.SecuritiesReading;
import stromvkg.rules.securities.SecurityKind;
import stromvkg.rules.securities.Standing;
import stromvkg.securities.account.AccountEvent.PartSplitOff;
import stromvkg.securities.ledger.Account;
import stromvkg.securities.ledger.Book;
import stromvkg.securities.ledger.Posting;
import stromvkg.securities.ledger.Purpose;
import stromvkg.securities.ledger.Reason;

/** §§ 56 and 57 Nr. 2: moves securities along with an obligation. See {@link SecuritiesReading#SECURITIES_FOLLOW_TRANSFER}. */
record Transfers(Desk desk) {
    private static final List<Purpose> MOVING = List.of(Purpose.REALISATION_SECURITY, Purpose.PERFORMANCE_SECURITY);

    void makeThoseDue() {
        Dossier dossier = desk.dossier();
        for (Fact.Transfer transfer : List.copyOf(dossier.comingTransfers)) {
            LocalDate endedFrom = dossier.endedFrom;
            if (dossier.award != null
                    && !transfer.from().isAfter(desk.today().date())
                    && (endedFrom == null || endedFrom.isAfter(transfer.from()))) {
                make(transfer, dossier.award);
            }
        }
    }

    /** Opens the account of a part with what it takes along. */
    void takeOver(PartSplitOff part) {
        Dossier dossier = desk.dossier();
        if (dossier.award != null) {
            return;
        }
        desk.emit(part.award());
        LocalDate movedOn = Objects.requireNonNullElse(part.on(), desk.today().date());
        if (dossier.completion == Standing.Completion.OPEN && part.completion() != Standing.Completion.OPEN) {
            desk.emit(new Fact.Completed(desk.bid(), part.completion()));
        }
        for (PartSplitOff.Lot lot : part.lots()) {
            Account from = lot.account();
            AccountEvent.GuaranteeAccepted deed = lot.guarantee();
            if (deed != null) {
                desk.emit(new AccountEvent.GuaranteeAccepted(
                        desk.bid(), deed.id(), deed.purpose(), deed.party(), deed.deed(), deed.receivedOn()));
            }
            desk.post(
                    movedOn,
                    Account.of(Book.TRANSFERS),
                    new Account(Book.DEPOSITS, from.party(), desk.bid(), from.purpose(), from.guarantee()),
                    lot.amount(),
                    Posting.Cause.of(Reason.TRANSFERRED, part.bid().value()));
            AccountEvent.InsolvencyRecorded insolvency = lot.insolvency();
            if (insolvency != null) {
                desk.emit(new AccountEvent.InsolvencyRecorded(
                        desk.bid(),
                        insolvency.guarantee(),
                        insolvency.purpose(),
                        Collections.max(List.of(movedOn, insolvency.knownOn())),
                        insolvency.cover()));
            }
        }
        new TreeMap<>(part.postedOn())
                .forEach((kind, day) -> desk.emit(new SecurityPosted(
                        desk.bid(), desk.bidder(), kind, desk.dues().amount(Purpose.of(kind)), day)));
        part.inTime().forEach(kind -> desk.emit(new AccountEvent.DeadlineJudged(desk.bid(), kind, Money.ZERO)));
    }

    private void make(Fact.Transfer transfer, Fact.Awarded whole) {
        // Nothing moves from a day before it came, which matters where the news of the transfer is late.
        LocalDate movedOn = desk.dossier().postings.stream()
                .filter(posting -> posting.credit().book() == Book.DEPOSITS
                        && MOVING.contains(posting.credit().purpose()))
                .map(Posting::valueOn)
                .reduce(transfer.from(), BinaryOperator.maxBy(Comparator.naturalOrder()));
        Fact.Awarded rest = whole;
        BidderId keeper = whole.terms().bidder();
        ReducedMw left = ReducedMw.sum(transfer.shares().stream().map(Fact.Transfer.Share::reducedMw));
        List<PartSplitOff> parts = new ArrayList<>();
        for (Fact.Transfer.Share share : transfer.shares()) {
            if (share.bid().equals(desk.bid())) {
                keeper = share.bidder();
                continue;
            }
            PartSplitOff part =
                    splitOff(rest, share, Decimals.divide(share.reducedMw().mw(), left.mw()), movedOn);
            parts.add(part);
            left = left.minus(share.reducedMw());
            rest = new Fact.Awarded(
                    rest.bid(),
                    rest.terms(),
                    rest.notifiedOn(),
                    rest.realisationSecurity().minus(part.award().realisationSecurity()),
                    rest.performanceSecurity().minus(part.award().performanceSecurity()));
        }
        desk.emit(new AccountEvent.TransferMade(
                desk.bid(),
                transfer.id(),
                new Fact.Awarded(
                        rest.bid(),
                        rest.terms().heldBy(keeper),
                        rest.notifiedOn(),
                        rest.realisationSecurity(),
                        rest.performanceSecurity())));
        parts.forEach(desk::emit);
    }

    private PartSplitOff splitOff(
            Fact.Awarded whole, Fact.Transfer.Share share, BigDecimal fraction, LocalDate movedOn) {
        Dossier dossier = desk.dossier();
        // What the penalty has taken or still claims stays with the steps before the split.
        Money unpaidPenalty = desk.dues().required(Purpose.PENALTY);
        Money unused = whole.realisationSecurity()
                .minus(desk.dues().penaltyTaken())
                .minus(unpaidPenalty)
                .max(Money.ZERO);
        List<PartSplitOff.Lot> lots = new ArrayList<>();
        for (Purpose purpose : MOVING) {
            Money kept = purpose == Purpose.REALISATION_SECURITY ? unpaidPenalty : Money.ZERO;
            Money toMove =
                    desk.deposits().held(purpose).minus(kept).max(Money.ZERO).times(fraction);
            for (Map.Entry<Account, Money> lot : desk.deposits().lots(purpose).entrySet()) {
                Money amount = toMove.min(lot.getValue());
                if (amount.signum() > 0) {
                    Optional<String> guarantee =
                            Optional.ofNullable(lot.getKey().guarantee());
                    desk.post(
                            movedOn,
                            lot.getKey(),
                            Account.of(Book.TRANSFERS),
                            amount,
                            Posting.Cause.of(Reason.TRANSFERRED, share.bid().value()));
                    lots.add(new PartSplitOff.Lot(
                            lot.getKey(),
                            amount,
                            guarantee.map(dossier.guarantees::get).orElse(null),
                            guarantee.map(dossier.insolvencies::get).orElse(null)));
                    toMove = toMove.minus(amount);
                }
            }
        }
        Map<SecurityKind, LocalDate> postedOn = new TreeMap<>(dossier.postedOn);
        postedOn.remove(SecurityKind.BID);
        return new PartSplitOff(
                desk.bid(),
                new Fact.Awarded(
                        share.bid(),
                        whole.terms().heldBy(share.bidder()),
                        whole.notifiedOn(),
                        dossier.closed.containsKey(Purpose.REALISATION_SECURITY) ? Money.ZERO : unused.times(fraction),
                        whole.performanceSecurity().times(fraction)),
                dossier.completion,
                withoutClosed(postedOn),
                dossier.missingAtDeadline.entrySet().stream()
                        .filter(verdict -> verdict.getValue().signum() == 0)
                        .map(Map.Entry::getKey)
                        .toList(),
                lots,
                movedOn);
    }

    private Map<SecurityKind, LocalDate> withoutClosed(Map<SecurityKind, LocalDate> postedOn) {
        postedOn.keySet().removeIf(kind -> desk.dossier().closed.containsKey(Purpose.of(kind)));
        return postedOn;
    }
}
