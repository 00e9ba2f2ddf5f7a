package stromvkg.events.securities;

import java.util.List;
import stromvkg.events.EventType;
import stromvkg.events.MarketEvent;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.RoundId;

/**
 * § 49(1) Nr. 1: the answer to a closed round, given once.
 *
 * @param covered the bids whose fee and bid security were in by the bid date; all others are unpaid
 */
@EventType("securities.cover-stated")
public record CoverStated(RoundId round, List<BidId> covered) implements MarketEvent {}
