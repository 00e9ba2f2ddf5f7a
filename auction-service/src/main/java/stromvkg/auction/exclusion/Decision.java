package stromvkg.auction.exclusion;

import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import stromvkg.auction.round.RoundState;
import stromvkg.rules.auction.Ground;
import stromvkg.rules.common.Finding;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.RoundId;
import stromvkg.rules.rulebook.Rulebook;

/**
 * Staff's decision to exclude a bid or a bidder.
 *
 * @param bid absent where the bidder is excluded
 * @param reasons as the bidder will read them in its notice
 * @param evidence what the decision rests on; files can be attached
 * @param ministryConsent § 50(2): the reference of the ministry's consent
 */
public record Decision(
        RoundId round,
        LocalDate bidDate,
        @Nullable BidId bid,
        BidderId bidder,
        Ground ground,
        String reasons,
        String evidence,
        @Nullable String ministryConsent,
        String by,
        Instant at) {

    private static final String PLACE = "staff decision";

    /** Whether a ground in a result is a decision of staff, whose message is its reasons. */
    public static boolean isBehind(Finding finding) {
        return PLACE.equals(finding.place());
    }

    public Finding finding(Rulebook rulebook) {
        return ground.finding(rulebook, reasons).at(PLACE);
    }

    /** § 50(1) Nr. 1 covers this round and any before it, so it holds for the later ones; the rest is decided per round. */
    boolean covers(RoundState other) {
        boolean lasting = ground == Ground.FALSE_STATEMENTS || ground == Ground.COLLUSION;
        return round.equals(other.id()) || (lasting && !other.bidDate().isBefore(bidDate));
    }
}
