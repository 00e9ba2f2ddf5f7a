package stromvkg.auction.bid;

import org.axonframework.eventhandling.EventHandler;
import stromvkg.auction.round.AuctionRound;
import stromvkg.chassis.store.Commands;
import stromvkg.chassis.store.Reaction;
import stromvkg.chassis.time.Deadlines;
import stromvkg.events.EventType;
import stromvkg.events.auction.RoundAnnounced;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.market.Round;
import stromvkg.rules.market.RoundId;

/** § 37(1): closes a round when its bid date ends. */
@Reaction
class RoundClosing {
    @EventType("auction.bid-date-ended")
    record BidDateEnded(RoundId round) {}

    private final Bids bids;
    private final Commands commands;
    private final Deadlines deadlines;

    RoundClosing(Bids bids, Commands commands, Deadlines deadlines) {
        this.bids = bids;
        this.commands = commands;
        this.deadlines = deadlines;
    }

    @EventHandler
    void on(RoundAnnounced event) {
        Round round = event.round();
        deadlines.schedule("bid-date/" + round.id(), MarketTime.endOf(round.bidDate()), new BidDateEnded(round.id()));
    }

    @EventHandler
    void on(BidDateEnded event) {
        commands.send(new AuctionRound.Close(
                event.round(),
                bids.standing(event.round()).stream().map(StoredBid::id).toList()));
    }
}
