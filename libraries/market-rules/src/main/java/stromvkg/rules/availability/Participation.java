package stromvkg.rules.availability;

import java.time.YearMonth;
import java.util.List;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.market.PlantId;

/** § 75: a bid that takes part in the settlement of shortfalls and surpluses. */
public sealed interface Participation permits Commitment, IndicativeBid {
    BidId bid();

    BidderId bidder();

    List<Obligation.Member> members();

    /** The delivery months in which the bid takes part. */
    boolean takesPartIn(YearMonth month);

    default ReducedMw reducedMw() {
        return ReducedMw.sum(members().stream().map(Obligation.Member::reducedMw));
    }

    default ControlZone controlZone() {
        return members().get(0).plant().controlZone();
    }

    default List<PlantId> plants() {
        return members().stream().map(member -> member.plant().id()).toList();
    }
}
