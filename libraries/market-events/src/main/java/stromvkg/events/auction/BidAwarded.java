package stromvkg.events.auction;

import java.time.LocalDate;
import stromvkg.events.EventType;
import stromvkg.events.MarketEvent;
import stromvkg.rules.common.Money;
import stromvkg.rules.market.Obligation;

/**
 * § 51: an award was published. After a court's order (§ 83(1)) it follows the rejection of the same bid.
 *
 * @param notifiedOn the day on which it counts as notified (§ 51(2)), from which its deadlines run
 * @param realisationSecurity § 43; 0 for a term of one year
 * @param performanceSecurity § 44
 */
@EventType("auction.bid-awarded")
public record BidAwarded(
        Obligation obligation,
        String awardNumber,
        LocalDate bidDate,
        LocalDate publishedOn,
        LocalDate notifiedOn,
        Money realisationSecurity,
        Money performanceSecurity)
        implements MarketEvent {}
