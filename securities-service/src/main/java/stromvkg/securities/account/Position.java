package stromvkg.securities.account;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stromvkg.formats.bank.BankAccount;
import stromvkg.formats.bank.PaymentReference;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.Money;
import stromvkg.rules.securities.DueDate;
import stromvkg.rules.securities.Ground;
import stromvkg.rules.securities.GuaranteeChecks;
import stromvkg.rules.securities.Holder;
import stromvkg.rules.securities.SecurityRules;
import stromvkg.rules.securities.Standing;
import stromvkg.securities.ledger.Purpose;
import stromvkg.securities.ledger.Reason;

/**
 * Where one purpose of a bid stands.
 *
 * @param amount the full amount
 * @param held what is on deposit, without the guarantees of insolvent guarantors
 * @param collected the fee or the penalty that was paid, or what was used of a security
 * @param section where the present duty stands in the law
 * @param ground why the security ended, once it has
 * @param guaranteeUntil how long a guarantee for it has to run
 * @param payTo the holder's bank account, once it has named one
 */
public record Position(
        Purpose purpose,
        Holder holder,
        Status status,
        Money amount,
        Money held,
        Money outstanding,
        Money collected,
        Money returned,
        String section,
        DueDate due,
        @Nullable Ground ground,
        @Nullable LocalDate guaranteeUntil,
        PaymentReference reference,
        @Nullable BankAccount payTo) {

    /** What, if anything, the party has to do. */
    public enum Status implements Coded {
        DUE,
        TOP_UP_DUE,
        REPLACEMENT_DUE,
        /** The predecessor's security still stands for a transferred obligation. */
        TAKEOVER_DUE,
        /** The deadline has passed with something missing. */
        MISSED,
        HELD,
        /** A fee or a penalty is settled. */
        PAID,
        RETURNED,
        /** The security was used, wholly or in part, and the rest returned. */
        USED;

        boolean isDuty() {
            return this == DUE || this == TOP_UP_DUE || this == REPLACEMENT_DUE || this == TAKEOVER_DUE;
        }
    }

    public static Position of(Dues dues, Purpose purpose, @Nullable BankAccount payTo) {
        Dossier dossier = dues.dossier();
        Deposits deposits = dossier.deposits();
        SecurityRules rules = dues.rules();
        Fact.Terms terms = dues.terms();
        Money collected = switch (purpose) {
            case FEE -> deposits.left(purpose, Reason.FEE_KEPT);
            case PENALTY -> dues.penaltyPaid().plus(dues.penaltyTaken());
            default -> deposits.left(purpose, Reason.USED);
        };
        Status status = status(dues, purpose, collected);
        DueDate due = switch (status) {
            case TOP_UP_DUE -> DueDate.on(Objects.requireNonNull(dossier.topUp).since(), rules.section("top-up"));
            case REPLACEMENT_DUE ->
                rules.replacement(insolvency(dues, purpose).orElseThrow().knownOn());
            case TAKEOVER_DUE ->
                dues.transferredOn()
                        .map(day -> DueDate.on(day, rules.section("takeover")))
                        .orElseGet(() -> dues.due(purpose));
            default -> dues.due(purpose);
        };
        return new Position(
                purpose,
                dues.holder(purpose),
                status,
                dues.amount(purpose),
                deposits.sound(purpose),
                status == Status.TAKEOVER_DUE ? dues.toTakeOver(purpose) : dues.outstanding(purpose),
                collected,
                deposits.returned(purpose),
                Objects.requireNonNull(due.derivation().section()),
                due,
                dossier.closed.get(purpose),
                purpose.kind()
                        .map(kind -> new GuaranteeChecks(rules.market())
                                .mustRunUntil(kind, terms.bidDate(), terms.termYears()))
                        .orElse(null),
                new Dossiers.Target(dossier.bid, purpose, terms.bidder()).reference(),
                payTo);
    }

    private static Status status(Dues dues, Purpose purpose, Money collected) {
        Dossier dossier = dues.dossier();
        if (dossier.closed.containsKey(purpose)) {
            return collected.signum() > 0 ? Status.USED : Status.RETURNED;
        }
        if (dues.outstanding(purpose).signum() == 0 && dues.toTakeOver(purpose).signum() > 0) {
            return Status.TAKEOVER_DUE;
        }
        if (dues.outstanding(purpose).signum() == 0) {
            return purpose.kind().isPresent() ? Status.HELD : Status.PAID;
        }
        if (insolvency(dues, purpose).isPresent()) {
            return Status.REPLACEMENT_DUE;
        }
        if (purpose == Purpose.PERFORMANCE_SECURITY && dossier.topUp != null) {
            return Status.TOP_UP_DUE;
        }
        boolean judged = (purpose == Purpose.FEE || purpose == Purpose.BID_SECURITY)
                ? dossier.outcome() != Standing.Outcome.OPEN
                : purpose.kind().filter(dossier.missingAtDeadline::containsKey).isPresent();
        return judged
                        || !dossier.deposits()
                                .held(purpose)
                                .equals(dossier.deposits().sound(purpose))
                ? Status.MISSED
                : Status.DUE;
    }

    private static Optional<AccountEvent.InsolvencyRecorded> insolvency(Dues dues, Purpose purpose) {
        return dues.openReplacements().stream()
                .filter(insolvency -> insolvency.purpose() == purpose)
                .min(Comparator.comparing(AccountEvent.InsolvencyRecorded::knownOn));
    }
}
