package stromvkg.events.auction;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import stromvkg.events.EventType;
import stromvkg.events.MarketEvent;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.market.RoundId;
import stromvkg.rules.market.RoundKind;

/**
 * § 37(1): a bid arrived in time. Its fee and its bid security are due by the end of the bid date.
 *
 * @param controlZone that of the bid's first plant
 */
@EventType("auction.bid-received")
public record BidReceived(
        BidId bid,
        RoundId round,
        RoundKind kind,
        LocalDate bidDate,
        BidderId bidder,
        ControlZone controlZone,
        int termYears,
        ReducedMw reducedMw,
        List<PlantId> plants,
        Money fee,
        Money bidSecurity,
        Instant at)
        implements MarketEvent {}
