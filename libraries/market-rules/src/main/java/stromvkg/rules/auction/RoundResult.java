package stromvkg.rules.auction;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.RoundId;
import stromvkg.rules.market.RoundKind;

/**
 * The result of a round, in the shape of the command line's JSON.
 *
 * @param volumeRmw after any carry-over
 * @param countedRmw the part of the awards that counted to the volume
 * @param lowestPrice the winners' own values, without the bonus; absent where nobody won
 * @param limitBid § 48(5) Nr. 2: the last bid before the south bonus starts; under the draft, the last that gets it
 * @param lastAwardedBid § 48(4) sentence 2: the last winner in the merit order
 * @param readings those that this round needed, each with what its alternative would have changed
 * @param bids the valid ones by rank, then the excluded ones
 * @param chosenReadings the values of the switches that made it; absent where release 0.1.0 did
 */
public record RoundResult(
        RoundId round,
        RoundKind kind,
        LocalDate bidDate,
        ReducedMw volumeRmw,
        ReducedMw awardedRmw,
        ReducedMw countedRmw,
        @Nullable Money lowestPrice,
        @Nullable Money highestPrice,
        @Nullable BidId limitBid,
        @Nullable BidId lastAwardedBid,
        String lotSeed,
        List<Derivation> derivations,
        List<ReadingEffect> readings,
        List<BidResult> bids,
        @Nullable Map<String, String> chosenReadings) {
    /** Without readings, as release 0.1.0 made it. */
    public RoundResult(
            RoundId round,
            RoundKind kind,
            LocalDate bidDate,
            ReducedMw volumeRmw,
            ReducedMw awardedRmw,
            ReducedMw countedRmw,
            @Nullable Money lowestPrice,
            @Nullable Money highestPrice,
            @Nullable BidId limitBid,
            @Nullable BidId lastAwardedBid,
            String lotSeed,
            List<Derivation> derivations,
            List<ReadingEffect> readings,
            List<BidResult> bids) {
        this(
                round,
                kind,
                bidDate,
                volumeRmw,
                awardedRmw,
                countedRmw,
                lowestPrice,
                highestPrice,
                limitBid,
                lastAwardedBid,
                lotSeed,
                derivations,
                readings,
                bids,
                null);
    }

    /** A reading, and the bids that would have won or lost under its alternative. */
    public record ReadingEffect(
            AuctionReading reading, String text, String alternative, List<BidId> wouldWin, List<BidId> wouldLose) {
        public boolean decidedWinners() {
            return !wouldWin.isEmpty() || !wouldLose.isEmpty();
        }
    }
}
