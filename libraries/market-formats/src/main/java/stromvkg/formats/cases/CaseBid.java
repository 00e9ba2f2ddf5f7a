package stromvkg.formats.cases;

import stromvkg.rules.auction.Circumstances;
import stromvkg.rules.market.Bid;

/**
 * A bid of {@code bids.csv}.
 *
 * @param paid whether the fee and the bid security were in by the bid date
 */
public record CaseBid(Bid bid, boolean paid, Circumstances circumstances) {
    public CaseBid(Bid bid, boolean paid) {
        this(bid, paid, Circumstances.NONE);
    }
}
