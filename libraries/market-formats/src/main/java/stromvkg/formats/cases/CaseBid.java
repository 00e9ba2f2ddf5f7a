package stromvkg.formats.cases;

import stromvkg.rules.market.Bid;

/**
 * A bid of {@code bids.csv}.
 *
 * @param paid whether the fee and the bid security were in by the bid date
 */
public record CaseBid(Bid bid, boolean paid) {}
