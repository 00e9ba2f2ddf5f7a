package stromvkg.rules.obligation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.market.Obligation;

/** § 56(2): the plants' shares that leave an obligation, and those that stay. No reduced capacity is lost to rounding. */
record Split(List<Obligation.Member> leaving, List<Obligation.Member> staying) {
    /** Takes the capacity from the chosen members, in proportion; it is at most their sum. */
    static Split of(List<Obligation.Member> members, Predicate<Obligation.Member> chosen, ReducedMw capacity) {
        List<Obligation.Member> leaving = new ArrayList<>();
        List<Obligation.Member> staying = new ArrayList<>();
        ReducedMw toTake = capacity;
        ReducedMw available = sum(members.stream().filter(chosen).toList());
        for (Obligation.Member member : members) {
            if (!chosen.test(member)) {
                staying.add(member);
                continue;
            }
            ReducedMw share = toTake.equals(available)
                    ? member.reducedMw()
                    : ReducedMw.rounded(Decimals.divide(
                            toTake.mw().multiply(member.reducedMw().mw()), available.mw()));
            if (share.equals(member.reducedMw())) {
                leaving.add(member);
            } else if (share.signum() == 0) {
                staying.add(member);
            } else {
                BigDecimal nominal = Decimals.round(
                        Decimals.divide(
                                member.nominalMw().multiply(share.mw()),
                                member.reducedMw().mw()),
                        3);
                leaving.add(resized(member, nominal, share));
                staying.add(resized(
                        member,
                        member.nominalMw().subtract(nominal),
                        member.reducedMw().minus(share)));
            }
            toTake = toTake.minus(share);
            available = available.minus(member.reducedMw());
        }
        return new Split(leaving, staying);
    }

    static ReducedMw sum(List<Obligation.Member> members) {
        return ReducedMw.sum(members.stream().map(Obligation.Member::reducedMw));
    }

    private static Obligation.Member resized(Obligation.Member member, BigDecimal nominalMw, ReducedMw reducedMw) {
        return new Obligation.Member(
                member.plant(), nominalMw, member.factor(), reducedMw, member.availability(), member.efficiency());
    }
}
