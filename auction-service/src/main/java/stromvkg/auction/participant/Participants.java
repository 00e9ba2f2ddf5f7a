package stromvkg.auction.participant;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.axonframework.eventhandling.EventHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.view.ViewTable;
import stromvkg.events.prequalification.BidderRecorded;
import stromvkg.events.prequalification.PlantPrequalified;
import stromvkg.events.prequalification.PlantRecorded;
import stromvkg.events.prequalification.PrequalificationEnded;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.PlantId;

/** Bidders and plants as they stood at the end of a bid date; before that day has ended, as they stand now. */
@Projection
public class Participants {
    private record Prequalified(boolean forEveryRound, List<LocalDate> bidDates) {}

    private final JdbcClient jdbc;
    private final Versions<BidderRecorded> bidders;
    private final Versions<PlantRecorded> plants;
    private final ViewTable<Prequalified> prequalified;

    Participants(JdbcClient jdbc) {
        this.jdbc = jdbc;
        this.bidders = new Versions<>(jdbc, "view_bidder_record", BidderRecorded.class);
        this.plants = new Versions<>(jdbc, "view_plant_record", PlantRecorded.class);
        this.prequalified = new ViewTable<>(jdbc, "view_prequalified_plant", Prequalified.class);
    }

    public Map<BidderId, BidderRecorded> bidders(Collection<BidderId> ids, LocalDate bidDate) {
        return bidders.before(ids, MarketTime.endOf(bidDate)).stream()
                .collect(Collectors.toMap(BidderRecorded::bidder, bidder -> bidder));
    }

    public List<BidderId> everyBidder() {
        return jdbc.sql("select distinct id from view_bidder_record order by id")
                .query((row, number) -> new BidderId(row.getString(1)))
                .list();
    }

    public Optional<BidderRecorded> bidder(BidderId id, LocalDate bidDate) {
        return Optional.ofNullable(bidders(List.of(id), bidDate).get(id));
    }

    public Map<PlantId, PlantRecorded> plants(Collection<PlantId> ids, LocalDate bidDate) {
        return plants.before(ids, MarketTime.endOf(bidDate)).stream()
                .collect(Collectors.toMap(plant -> plant.plant().id(), plant -> plant));
    }

    /** In the order of their ids. */
    public List<PlantId> plantsOf(BidderId bidder) {
        return jdbc.sql("select distinct id from view_plant_record where body->'plant'->>'bidder' = ? order by id")
                .param(bidder.value())
                .query((row, number) -> new PlantId(row.getString(1)))
                .list();
    }

    /** Those of the plants that are prequalified for a bid date so far. A clearing waits for the service's own statement. */
    public Set<PlantId> prequalified(Collection<PlantId> ids, LocalDate bidDate) {
        return jdbc.sql("""
                select id from view_prequalified_plant
                where id = any(?) and (body->'forEveryRound' = 'true' or body->'bidDates' @> to_jsonb(?::text))""")
                .param(ids.stream().map(PlantId::value).toArray(String[]::new))
                .param(bidDate.toString())
                .query((row, number) -> new PlantId(row.getString(1)))
                .set();
    }

    @EventHandler
    void on(BidderRecorded event) {
        bidders.add(event.bidder(), event.at(), event);
    }

    @EventHandler
    void on(PlantRecorded event) {
        plants.add(event.plant().id(), event.at(), event);
    }

    @EventHandler
    void on(PlantPrequalified event) {
        Prequalified before = prequalified.find(event.plant()).orElse(new Prequalified(false, List.of()));
        List<LocalDate> dates = Stream.concat(before.bidDates().stream(), Stream.ofNullable(event.onlyForBidDate()))
                .distinct()
                .toList();
        prequalified.put(
                event.plant(), new Prequalified(before.forEveryRound() || event.onlyForBidDate() == null, dates));
    }

    @EventHandler
    void on(PrequalificationEnded event) {
        prequalified.remove(event.plant());
    }
}
