package stromvkg.rules.auction;

import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.market.Bid;

/**
 * A valid bid in the merit order.
 *
 * @param entry its place among the valid bids as they were given, which decides nothing
 * @param rankingValue the bid value, less the south bonus where the bid has it
 * @param lot present where the lot had to be drawn
 */
record Ranked(
        int entry,
        Bid bid,
        ReducedMw reducedMw,
        Money rankingValue,
        boolean southBonus,
        @Nullable String lot) {

    Ranked withBonus(Money bonus) {
        return new Ranked(entry, bid, reducedMw, bid.value().minus(bonus), true, lot);
    }
}
