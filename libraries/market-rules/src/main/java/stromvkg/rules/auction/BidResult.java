package stromvkg.rules.auction;

import java.util.List;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.market.Bid;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;

/**
 * What became of a bid. An excluded bid has no rank and no securities; only an awarded one has the last two.
 *
 * @param grounds the codes of all grounds of exclusion; {@code findings} has each with its cause and section
 * @param price the bid value
 * @param rank the place among the valid bids after the bonus, from 1
 * @param southBonus whether it was ranked with the bonus, won or not
 * @param rankingPrice the value by which it was ranked
 * @param lot present where another bid had the same value and size
 * @param volumeLeftRmw the volume that was open when its turn came
 * @param countedRmw what it took of the volume
 * @param performanceSecurity the security of § 44
 */
public record BidResult(
        BidId bid,
        BidderId bidder,
        Status status,
        Fate fate,
        List<String> grounds,
        List<Finding> findings,
        ReducedMw reducedMw,
        Money price,
        int termYears,
        @Nullable Integer rank,
        @Nullable Boolean southBonus,
        @Nullable Money rankingPrice,
        @Nullable String lot,
        @Nullable ReducedMw volumeLeftRmw,
        @Nullable ReducedMw countedRmw,
        @Nullable Money bidSecurity,
        @Nullable Money realisationSecurity,
        @Nullable Money performanceSecurity) {

    /** The outcome, without its reason. */
    public enum Status implements Coded {
        AWARDED,
        NOT_AWARDED,
        EXCLUDED
    }

    static BidResult excluded(Bid bid, List<Finding> findings) {
        List<String> grounds = findings.stream().map(Finding::code).distinct().toList();
        return new BidResult(
                bid.id(),
                bid.bidder(),
                Status.EXCLUDED,
                Fate.EXCLUDED,
                grounds,
                findings,
                bid.reducedMw(),
                bid.value(),
                bid.termYears(),
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null);
    }

    static BidResult ranked(
            AwardWalk.Step step,
            int rank,
            Money bidSecurity,
            @Nullable Money realisationSecurity,
            @Nullable Money performanceSecurity) {
        Ranked ranked = step.ranked();
        Bid bid = ranked.bid();
        return new BidResult(
                bid.id(),
                bid.bidder(),
                step.fate().status(),
                step.fate(),
                List.of(),
                List.of(),
                ranked.reducedMw(),
                bid.value(),
                bid.termYears(),
                rank,
                ranked.southBonus(),
                ranked.rankingValue(),
                ranked.lot(),
                step.volumeLeft(),
                step.counted(),
                bidSecurity,
                realisationSecurity,
                performanceSecurity);
    }

    public boolean isAwarded() {
        return status == Status.AWARDED;
    }

    public boolean hasSouthBonus() {
        return Boolean.TRUE.equals(southBonus);
    }
}
