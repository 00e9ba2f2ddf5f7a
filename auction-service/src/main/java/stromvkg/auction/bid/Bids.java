package stromvkg.auction.bid;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.axonframework.eventhandling.EventHandler;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.view.Page;
import stromvkg.chassis.view.Paging;
import stromvkg.chassis.view.ViewTable;
import stromvkg.events.auction.BidAwarded;
import stromvkg.events.auction.BidRejected;
import stromvkg.rules.common.Id;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.market.RoundId;

/** The bids, and which plants stand in them. */
@Projection
public class Bids {
    private final JdbcClient jdbc;
    private final ViewTable<StoredBid> table;

    Bids(JdbcClient jdbc) {
        this.jdbc = jdbc;
        this.table = new ViewTable<>(jdbc, "view_bid", StoredBid.class);
    }

    public StoredBid get(BidId id) {
        return table.get(id);
    }

    /** Another's bid is refused like one that does not exist. */
    public StoredBid own(BidderId bidder, BidId id) {
        return table.get(id, bid -> bid.bidder().equals(bidder));
    }

    /** The round's bids that were not withdrawn, by id. */
    public List<StoredBid> standing(RoundId round) {
        return table.where("round", round).list().stream()
                .filter(bid -> bid.status() != BidStatus.WITHDRAWN)
                .sorted(Comparator.comparing(bid -> bid.id().value()))
                .toList();
    }

    Page<StoredBid> page(
            @Nullable BidderId bidder, @Nullable RoundId round, @Nullable BidStatus status, Paging paging) {
        return table.all()
                .whereGiven("bidder", bidder)
                .whereGiven("round", round)
                .whereGiven("status", status)
                .page(paging, "bidder", "round");
    }

    /** Those of the plants that stand in a bid of the round. */
    Set<PlantId> offered(RoundId round, List<PlantId> plants) {
        return jdbc.sql("select plant from view_offered_plant where round = ? and plant = any(?)")
                .param(round.value())
                .param(texts(plants))
                .query((row, number) -> new PlantId(row.getString(1)))
                .set();
    }

    /** Those of the plants that stand in a bid of the round other than the given one. */
    Set<PlantId> offeredElsewhere(RoundId round, List<PlantId> plants, BidId except) {
        return jdbc.sql("select plant from view_offered_plant where round = ? and plant = any(?) and bid <> ?")
                .param(round.value())
                .param(texts(plants))
                .param(except.value())
                .query((row, number) -> new PlantId(row.getString(1)))
                .set();
    }

    @EventHandler
    void on(SealedBid.Sealed event) {
        table.put(
                event.bid(),
                new StoredBid(
                        event.bid(), event.round(), event.bidder(), BidStatus.PLACED, event.submission(), null, null));
        jdbc.sql("insert into view_offered_plant select ?, unnest(?::text[]), ?")
                .param(event.round().value())
                .param(texts(event.submission().offer().plantIds()))
                .param(event.bid().value())
                .update();
    }

    @EventHandler
    void on(SealedBid.WithdrawalReceipted event) {
        StoredBid bid = table.get(event.bid());
        table.put(
                bid.id(),
                new StoredBid(
                        bid.id(),
                        bid.round(),
                        bid.bidder(),
                        BidStatus.WITHDRAWN,
                        bid.submission(),
                        event.receipt(),
                        null));
        jdbc.sql("delete from view_offered_plant where round = ? and plant = any(?) and bid = ?")
                .param(bid.round().value())
                .param(texts(bid.offer().plantIds()))
                .param(bid.id().value())
                .update();
    }

    @EventHandler
    void on(SealedBid.CourtOrderRecorded event) {
        table.update(
                event.bid(),
                bid -> new StoredBid(
                        bid.id(), bid.round(), bid.bidder(), bid.status(), bid.submission(), null, event.order()));
    }

    @EventHandler
    void on(BidAwarded event) {
        table.find(event.obligation().bid()).ifPresent(bid -> table.put(bid.id(), bid.with(BidStatus.AWARDED)));
    }

    @EventHandler
    void on(BidRejected event) {
        table.update(event.bid(), bid -> bid.with(event.excluded() ? BidStatus.EXCLUDED : BidStatus.NOT_AWARDED));
    }

    static String[] texts(Collection<? extends Id> ids) {
        return ids.stream().map(Id::value).toArray(String[]::new);
    }
}
