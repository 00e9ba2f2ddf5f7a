package stromvkg.auction.publication;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import stromvkg.events.EventType;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.market.RoundId;
import stromvkg.rules.market.Technology;

/**
 * § 51(1): an award as everyone may know it, without its bid value.
 *
 * @param byCourtOrder whether it was made beyond the volume, under § 83(1)
 */
@EventType("auction.award-listed")
public record PublishedAward(
        String awardNumber,
        RoundId round,
        BidId bid,
        String bidderName,
        ControlZone controlZone,
        ReducedMw reducedMw,
        int termYears,
        List<Site> plants,
        LocalDate publishedOn,
        LocalDate notifiedOn,
        boolean byCourtOrder) {

    /** § 51(1) Nr. 2 a and b. */
    public record Site(
            PlantId plant,
            Technology technology,
            @Nullable String site,
            List<String> mastrNumbers,
            ReducedMw reducedMw) {
        String mastrNumbersInOneLine() {
            return String.join(", ", mastrNumbers);
        }
    }
}
