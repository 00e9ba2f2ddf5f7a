package stromvkg.settlement.document;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stromvkg.formats.bank.PaymentReference;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Money;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.settlement.Interest;
import stromvkg.settlement.setup.PositionKind;

/**
 * A document's line in a list, with what has been paid on it.
 *
 * @param open what is left of {@code gross}, with the same sign
 * @param secured the part of a claim that the security answers for (§ 47(3))
 * @param remuneration the part of a credit that may be withheld (§ 44(3))
 */
public record Account(
        String number,
        DocumentKind kind,
        String run,
        ControlZone zone,
        BidId bid,
        BidderId bidder,
        String provider,
        DeliveryYear year,
        @Nullable YearMonth month,
        LocalDate issuedOn,
        LocalDate dueOn,
        PaymentReference paymentReference,
        Money gross,
        Money secured,
        Money remuneration,
        IssuedDocument.@Nullable InterestTerms interest,
        Status status,
        Money open,
        List<Entry> entries) {

    /** Who has to pay. */
    public enum Status implements Coded {
        /** The provider owes. */
        OPEN,
        /** The provider owes, and the day to pay has passed. */
        OVERDUE,
        /** The TSO owes. */
        PAYABLE,
        SETTLED
    }

    static Account of(IssuedDocument document) {
        Draft content = document.content();
        Money gross = content.gross();
        Money secured = content.amountOf(PositionKind.SHORTFALL_PAYMENT, PositionKind.FUNCTION_PENALTY)
                .max(gross)
                .negate();
        return new Account(
                document.number(),
                content.kind(),
                document.run(),
                document.zone(),
                content.bid(),
                content.bidder(),
                document.recipient().name(),
                content.year(),
                content.month(),
                document.issuedOn(),
                document.dueOn(),
                document.paymentReference(),
                gross,
                secured.max(Money.ZERO),
                content.amountOf(PositionKind.REMUNERATION).min(gross).max(Money.ZERO),
                document.interest(),
                statusOf(gross, Status.OPEN),
                gross,
                List.of());
    }

    public boolean isClaim() {
        return gross.signum() < 0;
    }

    /** The open amount without its sign. */
    public Money outstanding() {
        return isClaim() ? open.negate() : open;
    }

    /** What was outstanding on which days of interest, up to and including {@code until}. */
    public List<Interest.Debt> debts(LocalDate until) {
        if (interest == null) {
            return List.of();
        }
        LocalDate from = interest.from();
        return Stream.concat(
                        entries.stream()
                                .filter(entry -> entry.means() != Entry.Means.CORRECTION)
                                .map(entry -> new Interest.Debt(
                                        entry.amount(), from, entry.on().isAfter(until) ? until : entry.on())),
                        Stream.of(new Interest.Debt(outstanding(), from, until)))
                .filter(debt -> debt.amount().signum() != 0 && !debt.to().isBefore(from))
                .toList();
    }

    Account with(Entry entry) {
        Money left = isClaim() ? open.plus(entry.amount()) : open.minus(entry.amount());
        return with(
                statusOf(left, status == Status.OVERDUE ? status : Status.OPEN),
                left,
                Stream.concat(entries.stream(), Stream.of(entry)).toList());
    }

    Account overdue() {
        return with(Status.OVERDUE, open, entries);
    }

    private Account with(Status newStatus, Money newOpen, List<Entry> newEntries) {
        return new Account(
                number,
                kind,
                run,
                zone,
                bid,
                bidder,
                provider,
                year,
                month,
                issuedOn,
                dueOn,
                paymentReference,
                gross,
                secured,
                remuneration,
                interest,
                newStatus,
                newOpen,
                newEntries);
    }

    private static Status statusOf(Money open, Status ifOwed) {
        if (open.signum() == 0) {
            return Status.SETTLED;
        }
        return open.signum() > 0 ? Status.PAYABLE : ifOwed;
    }
}
