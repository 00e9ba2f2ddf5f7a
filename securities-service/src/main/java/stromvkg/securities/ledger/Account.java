package stromvkg.securities.ledger;

import org.jspecify.annotations.Nullable;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;

/**
 * One account in a holder's books.
 *
 * @param party whose money or guarantee it is
 * @param guarantee the id of the guarantee; absent for cash
 */
public record Account(
        Book book,
        @Nullable BidderId party,
        @Nullable BidId bid,
        @Nullable Purpose purpose,
        @Nullable String guarantee) {

    /** An account that belongs to no party. */
    public static Account of(Book book) {
        return new Account(book, null, null, null, null);
    }

    public static Account deposit(BidderId party, BidId bid, Purpose purpose, @Nullable String guarantee) {
        return new Account(Book.DEPOSITS, party, bid, purpose, guarantee);
    }

    /** The account of the same party, bid, purpose and guarantee in another book. */
    public Account in(Book other) {
        return new Account(other, party, bid, purpose, guarantee);
    }

    public boolean inCash() {
        return guarantee == null;
    }
}
