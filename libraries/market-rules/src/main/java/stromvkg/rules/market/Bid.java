package stromvkg.rules.market;

import java.math.BigDecimal;
import java.util.List;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.ReducedMw;

/**
 * § 38(1): a bid for one plant or a pool.
 *
 * @param value the bid value, per rMW and year
 */
public record Bid(BidId id, RoundId round, List<Member> members, Money value, int termYears) {
    /** A plant of the bid, with the capacity offered and the reduction factor stated. */
    public record Member(Plant plant, BigDecimal nominalMw, BigDecimal factor) {
        public ReducedMw reducedMw() {
            return ReducedMw.from(nominalMw, factor);
        }

        /** § 48(4) sentence 4 Nr. 2: the part of the reduced capacity that loads provide. */
        public ReducedMw loadRmw() {
            if (plant.technology() == Technology.LOAD) {
                return reducedMw();
            }
            BigDecimal share = plant.loadShare();
            return share == null
                    ? ReducedMw.ZERO
                    : ReducedMw.rounded(reducedMw().mw().multiply(share));
        }
    }

    public Bid {
        if (members.isEmpty()) {
            throw new IllegalArgumentException("a bid names at least one plant");
        }
        members = List.copyOf(members);
    }

    public BidderId bidder() {
        return members.get(0).plant().bidder();
    }

    public List<Plant> plants() {
        return members.stream().map(Member::plant).toList();
    }

    public boolean isPool() {
        return members.size() > 1;
    }

    public ReducedMw reducedMw() {
        return ReducedMw.sum(members.stream().map(Member::reducedMw));
    }
}
