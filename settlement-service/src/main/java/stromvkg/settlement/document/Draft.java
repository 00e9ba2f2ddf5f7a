package stromvkg.settlement.document;

import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;
import stromvkg.formats.invoice.Invoice;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Money;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.settlement.setup.PositionKind;

/**
 * What a document bills, before it has a number and a date.
 *
 * @param month that of a clawback
 * @param about the document on which an interest notice bills interest
 * @param preceding the earlier documents on the same matter, oldest first
 * @param gross net and VAT
 */
public record Draft(
        DocumentKind kind,
        BidId bid,
        BidderId bidder,
        DeliveryYear year,
        @Nullable YearMonth month,
        @Nullable String about,
        List<String> preceding,
        List<Position> positions,
        Money net,
        Money vat,
        Money gross) {

    /** A month's clawback, a year's statement or the interest on a document: what a series of documents is about. */
    public record Matter(
            BidId bid,
            BidderId bidder,
            DeliveryYear year,
            @Nullable YearMonth month,
            @Nullable String about) {}

    public static Draft of(DocumentKind kind, Matter matter, List<String> preceding, List<Position> positions) {
        Money net = Money.sum(positions.stream().map(Position::amount));
        Money vat =
                Money.sum(Invoice.taxes(positions.stream().map(Position::line).toList()).stream()
                        .map(Invoice.Tax::amount));
        return new Draft(
                kind,
                matter.bid(),
                matter.bidder(),
                matter.year(),
                matter.month(),
                matter.about(),
                preceding,
                positions,
                net,
                vat,
                net.plus(vat));
    }

    public Matter matter() {
        return new Matter(bid, bidder, year, month, about);
    }

    public boolean isStatement() {
        return month == null && about == null;
    }

    /** The sum of the positions of these kinds. */
    public Money amountOf(PositionKind... kinds) {
        List<PositionKind> wanted = List.of(kinds);
        return Money.sum(positions.stream()
                .filter(position -> wanted.contains(position.kind()))
                .map(Position::amount));
    }
}
