package stromvkg.rules.availability;

import java.time.YearMonth;
import java.util.List;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.Obligation;

/**
 * § 71: capacity without an obligation that takes part, in the named months of one year, to earn premiums.
 *
 * @param members with the parameters of the round last held for that year
 */
public record IndicativeBid(BidId bid, BidderId bidder, List<Obligation.Member> members, List<YearMonth> months)
        implements Participation {

    public IndicativeBid {
        members = List.copyOf(members);
        months = months.stream().distinct().sorted().toList();
    }

    @Override
    public boolean takesPartIn(YearMonth month) {
        return months.contains(month);
    }
}
