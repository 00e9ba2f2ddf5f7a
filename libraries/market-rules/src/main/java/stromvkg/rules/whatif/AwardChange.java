package stromvkg.rules.whatif;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.market.RoundId;

/**
 * A bid that would win an award, or lose its own.
 *
 * @param remunerationOverTerm the annual remuneration for every year of the term; negative for a loss
 */
public record AwardChange(
        RoundId round,
        BidId bid,
        BidderId bidder,
        Change change,
        ReducedMw reducedMw,
        int termYears,
        Money remunerationOverTerm) {

    /** What becomes of the bid. */
    public enum Change implements Coded {
        WINS,
        LOSES
    }

    public static List<AwardChange> between(List<Obligation> ours, List<Obligation> other) {
        return Stream.concat(onlyIn(other, ours, Change.WINS), onlyIn(ours, other, Change.LOSES))
                .toList();
    }

    private static Stream<AwardChange> onlyIn(List<Obligation> these, List<Obligation> those, Change change) {
        Set<BidId> both = those.stream().map(Obligation::bid).collect(Collectors.toSet());
        return these.stream().filter(award -> !both.contains(award.bid())).map(award -> {
            Money sum = award.annualRemuneration().times(BigDecimal.valueOf(award.termYears()));
            return new AwardChange(
                    award.round(),
                    award.bid(),
                    award.bidder(),
                    change,
                    award.reducedMw(),
                    award.termYears(),
                    change == Change.WINS ? sum : sum.negate());
        });
    }

    /** Keeps the bid value out of any log. */
    @Override
    public String toString() {
        return "AwardChange[" + bid + "]";
    }
}
