package stromvkg.events.auction;

import java.time.LocalDate;
import stromvkg.events.EventType;
import stromvkg.events.MarketEvent;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.RoundId;

/**
 * § 40(1): a bid has won no award, and binds its bidder no longer. Only a court's order (§ 83(1)) can still award it.
 *
 * @param excluded whether it was excluded (§§ 49, 50) rather than outbid
 * @param bidderExcluded whether its bidder was excluded under § 50
 */
@EventType("auction.bid-rejected")
public record BidRejected(
        BidId bid, RoundId round, BidderId bidder, boolean excluded, boolean bidderExcluded, LocalDate publishedOn)
        implements MarketEvent {}
