package stromvkg.securities.account;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.securities.DueDate;
import stromvkg.rules.securities.Holder;
import stromvkg.rules.securities.SecurityKind;
import stromvkg.rules.securities.SecurityRules;
import stromvkg.rules.securities.Standing;
import stromvkg.securities.ledger.Account;
import stromvkg.securities.ledger.Book;
import stromvkg.securities.ledger.Posting;
import stromvkg.securities.ledger.Purpose;
import stromvkg.securities.ledger.Reason;

/** What is owed for a bid, to whom and by when, as its dossier and the rules have it. The bid's terms must be known. */
public record Dues(SecurityRules rules, Dossier dossier) {

    public Fact.Terms terms() {
        return dossier.terms().orElseThrow(() -> Refusal.notFound("bid", dossier.bid));
    }

    /** The purposes for which something is or was owed. */
    public List<Purpose> purposes() {
        return Arrays.stream(Purpose.values())
                .filter(purpose -> amount(purpose).signum() > 0)
                .toList();
    }

    /** The full amount; 0 for a duty that has not arisen. */
    Money amount(Purpose purpose) {
        Fact.Placed placed = dossier.placed;
        Fact.Awarded award = dossier.award;
        return switch (purpose) {
            case FEE -> placed == null ? Money.ZERO : placed.fee();
            case BID_SECURITY -> placed == null ? Money.ZERO : placed.bidSecurity();
            case REALISATION_SECURITY -> award == null ? Money.ZERO : award.realisationSecurity();
            case PERFORMANCE_SECURITY -> award == null ? Money.ZERO : award.performanceSecurity();
            case PENALTY ->
                dossier.penalties.stream().map(Fact.PenaltyClaimed::total).reduce(Money.ZERO, Money::max);
        };
    }

    /** How much has to be on deposit now. Only the § 44 security is filled up again after a use (§ 44(3)). */
    Money required(Purpose purpose) {
        if (dossier.closed.containsKey(purpose)) {
            return Money.ZERO;
        }
        Deposits deposits = dossier.deposits();
        Money settled = switch (purpose) {
            case FEE -> deposits.left(purpose, Reason.FEE_KEPT);
            case BID_SECURITY, REALISATION_SECURITY -> deposits.left(purpose, Reason.USED);
            case PERFORMANCE_SECURITY -> Money.ZERO;
            case PENALTY -> penaltyPaid().plus(penaltyTaken());
        };
        return amount(purpose).minus(settled).max(Money.ZERO);
    }

    /** What the party still has to give. An award that has ended needs no further security. */
    public Money outstanding(Purpose purpose) {
        boolean over = purpose.kind().isPresent() && dossier.endedFrom != null;
        return over
                ? Money.ZERO
                : required(purpose).minus(dossier.deposits().sound(purpose)).max(Money.ZERO);
    }

    /** § 57 Nr. 2: how much of a security that is needed is still a predecessor's. */
    Money toTakeOver(Purpose purpose) {
        Deposits deposits = dossier.deposits();
        Money own = deposits.balance(account -> account.book() == Book.DEPOSITS
                && account.purpose() == purpose
                && deposits.isSound(account)
                && terms().bidder().equals(account.party()));
        return purpose.kind().isEmpty() || dossier.endedFrom != null
                ? Money.ZERO
                : required(purpose).min(deposits.sound(purpose)).minus(own).max(Money.ZERO);
    }

    /** The day on which the last transfer took effect for this bid or part. */
    Optional<LocalDate> transferredOn() {
        return Optional.ofNullable(dossier.lastTransferOn)
                .or(() -> dossier.postings.stream()
                        .filter(posting -> posting.cause().reason() == Reason.TRANSFERRED)
                        .map(Posting::valueOn)
                        .findFirst());
    }

    Money penaltyPaid() {
        return dossier.deposits().left(Purpose.PENALTY, Reason.PENALTY_PAID);
    }

    Money penaltyTaken() {
        return dossier.deposits().left(Purpose.REALISATION_SECURITY, Reason.USED);
    }

    /** § 41(2); the fee goes to the regulator (§ 49(1) Nr. 1) and the penalty to the TSO (§ 64(1)). */
    public Holder holder(Purpose purpose) {
        Fact.Terms terms = terms();
        return purpose.kind()
                .map(kind -> rules.holder(kind, terms.kind(), terms.zone()))
                .orElse(purpose == Purpose.FEE ? Holder.REGULATOR : Holder.of(terms.zone()));
    }

    /** The last day for a purpose that is among {@link #purposes}. */
    DueDate due(Purpose purpose) {
        String section = rules.section(purpose.code());
        return switch (purpose) {
            case FEE, BID_SECURITY -> DueDate.on(terms().bidDate(), section);
            case REALISATION_SECURITY, PERFORMANCE_SECURITY -> {
                SecurityKind kind = purpose.kind().orElseThrow();
                yield dueAfterAward().contains(kind)
                        ? rules.afterAward(
                                kind, Objects.requireNonNull(dossier.award).notifiedOn())
                        : rules.withCompletion(dossier.evidenceDeferred);
            }
            case PENALTY ->
                DueDate.on(
                        openPenalties()
                                .findFirst()
                                .orElse(dossier.penalties.get(dossier.penalties.size() - 1))
                                .dueOn(),
                        section);
        };
    }

    /** The steps of the penalty that are not settled, lowest first. */
    Stream<Fact.PenaltyClaimed> openPenalties() {
        Money settled = penaltyPaid().plus(penaltyTaken());
        return dossier.penalties.stream()
                .filter(step -> step.total().compareTo(settled) > 0)
                .sorted(Comparator.comparing(Fact.PenaltyClaimed::total));
    }

    List<SecurityKind> dueAfterAward() {
        return dossier.award == null ? List.of() : rules.dueAfterAward(terms().termYears());
    }

    /** The insolvencies after which the replacement is still awaited. */
    List<AccountEvent.InsolvencyRecorded> openReplacements() {
        return dossier.insolvencies.values().stream()
                .filter(insolvency -> !dossier.judgedReplacements.contains(insolvency.guarantee()))
                .toList();
    }

    /** The days that were asked about, by which the § 44 security is not known to have stood. */
    List<LocalDate> openInquiries() {
        LocalDate postedOn = dossier.postedOn.get(SecurityKind.PERFORMANCE);
        return dossier.inquiries.stream()
                .filter(day -> dossier.award != null && (postedOn == null || postedOn.isAfter(day)))
                .toList();
    }

    /** § 49(1) Nr. 1: those of the fee and the bid security that were not in by the bid date. */
    public List<Purpose> unpaidAtBidDate() {
        return Stream.of(Purpose.FEE, Purpose.BID_SECURITY)
                .filter(purpose -> amount(purpose).signum() > 0 && !reachedBy(purpose, terms().bidDate()))
                .toList();
    }

    boolean reachedBy(Purpose purpose, LocalDate day) {
        return dossier.deposits()
                .reachedOn(purpose, amount(purpose))
                .filter(reached -> !reached.isAfter(day))
                .isPresent();
    }

    Standing standing() {
        Standing.Penalty penalty;
        if (dossier.penalties.isEmpty()) {
            penalty = dossier.penaltyRuledOut ? Standing.Penalty.RULED_OUT : Standing.Penalty.NONE;
        } else if (openPenalties().findAny().isPresent()) {
            penalty = Standing.Penalty.OPEN;
        } else {
            penalty = dossier.penalties.stream().anyMatch(Fact.PenaltyClaimed::last)
                    ? Standing.Penalty.PAID
                    : Standing.Penalty.PAID_SO_FAR;
        }
        return new Standing(
                dossier.outcome(),
                terms().termYears(),
                dossier.missingAtDeadline,
                dossier.postedOn.containsKey(SecurityKind.PERFORMANCE),
                dossier.completion,
                penalty,
                dossier.endedFrom,
                dossier.termSettled);
    }

    /** The last days whose verdicts wait for closed books. */
    Stream<LocalDate> deadlines() {
        return Stream.of(
                        dueAfterAward().stream()
                                .filter(kind -> !dossier.missingAtDeadline.containsKey(kind))
                                .map(kind -> due(Purpose.of(kind)).day()),
                        openReplacements().stream()
                                .map(insolvency ->
                                        rules.replacement(insolvency.knownOn()).day()),
                        openInquiries().stream(),
                        openPenalties().map(Fact.PenaltyClaimed::dueOn))
                .flatMap(days -> days);
    }

    /** The next day on which the mere passing of time can change something. */
    public Optional<LocalDate> nextReview(LocalDate today) {
        if (dossier.terms().isEmpty()) {
            return Optional.empty();
        }
        Stream<LocalDate> expiries =
                dossier.deposits().open(Book.DEPOSITS).keySet().stream().flatMap(account -> expiry(account).stream());
        return Stream.of(
                        deadlines().map(Today::closesItselfOn),
                        expiries.map(day -> day.plusDays(1)),
                        dossier.comingTransfers.stream().map(Fact.Transfer::from))
                .flatMap(days -> days)
                .filter(today::isBefore)
                .min(Comparator.naturalOrder());
    }

    /** The last day of a guarantee that has one. */
    Optional<LocalDate> expiry(Account lot) {
        return Optional.ofNullable(lot.guarantee())
                .map(dossier.guarantees::get)
                .map(accepted -> accepted.deed().expiresOn());
    }
}
