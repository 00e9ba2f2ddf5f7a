package stromvkg.auction.bid;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.axonframework.eventhandling.EventHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.store.ViewVersion;
import stromvkg.events.auction.BidAwarded;
import stromvkg.events.obligation.AwardEnded;
import stromvkg.events.obligation.ObligationsReplaced;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.market.RoundId;
import stromvkg.rules.obligation.EndGround;

/** § 49(1) Nr. 11 and § 50(1) Nr. 2: which plants are under an award, and whose awards have ended. */
@Projection
@ViewVersion(2)
public class EarlierAwards {
    private final JdbcClient jdbc;
    private final Market market;

    EarlierAwards(JdbcClient jdbc, Market market) {
        this.jdbc = jdbc;
        this.market = market;
    }

    /** For those of the plants whose award stands, its round. */
    public Map<PlantId, RoundId> standingFor(Collection<PlantId> plants) {
        Map<PlantId, RoundId> rounds = new HashMap<>();
        jdbc.sql("select plant, round from view_awarded_plant where plant = any(?) and not ended order by bid")
                .param(Bids.texts(plants))
                .query(row -> {
                    rounds.put(new PlantId(row.getString(1)), new RoundId(row.getString(2)));
                });
        return rounds;
    }

    /** For each of the bidders that has any, the number of rounds in which an award of it has lapsed or was revoked. */
    public Map<BidderId, Integer> roundsWithEndedAwards(Collection<BidderId> bidders) {
        Map<BidderId, Integer> counts = new HashMap<>();
        jdbc.sql(
                        "select bidder, count(distinct round) from view_awarded_plant where bidder = any(?) and ended group by bidder")
                .param(Bids.texts(bidders))
                .query(row -> {
                    counts.put(new BidderId(row.getString(1)), row.getInt(2));
                });
        return counts;
    }

    @EventHandler
    void on(BidAwarded event) {
        add(event.obligation());
    }

    @EventHandler
    void on(AwardEnded event) {
        // An annulled award frees its plants too, but has neither lapsed nor been revoked.
        jdbc.sql(
                        event.ground().equals(EndGround.ANNULLED.code())
                                ? "delete from view_awarded_plant where bid = ?"
                                : "update view_awarded_plant set ended = true where bid = ?")
                .param(event.bid().value())
                .update();
    }

    /** A plant that is replaced from a later year on stays obliged for the years before. */
    @EventHandler
    void on(ObligationsReplaced event) {
        if (event.from().compareTo(market.firstDeliveryYear()) <= 0) {
            jdbc.sql("delete from view_awarded_plant where bid = ?")
                    .param(event.bid().value())
                    .update();
        }
        event.successors().forEach(this::add);
    }

    private void add(Obligation obligation) {
        jdbc.sql("""
                insert into view_awarded_plant select ?, unnest(?::text[]), ?, ?, false
                on conflict (bid, plant) do update set bidder = excluded.bidder""")
                .param(obligation.bid().value())
                .param(Bids.texts(obligation.members().stream()
                        .map(member -> member.plant().id())
                        .toList()))
                .params(obligation.round().value(), obligation.bidder().value())
                .update();
    }
}
