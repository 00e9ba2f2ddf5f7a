package stromvkg.rules.market;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.ReducedMw;

/**
 * § 52: the capacity obligation that an award creates, or a part of one after a transfer.
 *
 * @param bid the awarded bid; a part split off under § 56(2) has an id of its own
 * @param bidValue per rMW and year
 * @param termYears the term that was awarded, counted from the market's first delivery year
 * @param southBonus whether the bid was ranked with the south bonus
 */
public record Obligation(
        BidId bid,
        RoundId round,
        RoundKind roundKind,
        BidderId bidder,
        Money bidValue,
        int termYears,
        boolean southBonus,
        List<Member> members) {

    /**
     * A plant that fulfils the obligation, with the parameters of the round that awarded it (Anlage 6 Nr. 1).
     *
     * @param availability δ, absent where the round published none
     * @param efficiency η, likewise
     */
    public record Member(
            Plant plant,
            BigDecimal nominalMw,
            BigDecimal factor,
            ReducedMw reducedMw,
            @Nullable BigDecimal availability,
            @Nullable BigDecimal efficiency) {}

    public Obligation {
        members = List.copyOf(members);
    }

    public Obligation withMembers(List<Member> others) {
        return new Obligation(bid, round, roundKind, bidder, bidValue, termYears, southBonus, others);
    }

    public ReducedMw reducedMw() {
        return ReducedMw.sum(members.stream().map(Member::reducedMw));
    }

    /** § 2 Nr. 22. */
    public Money annualRemuneration() {
        return bidValue.times(reducedMw().mw());
    }

    /** § 21(1): all plants of a pool stand in one control zone. */
    public ControlZone controlZone() {
        return members.get(0).plant().controlZone();
    }

    public boolean isPool() {
        return members.size() > 1;
    }
}
