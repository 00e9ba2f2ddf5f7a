package stromvkg.prequalification.application;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.axonframework.eventhandling.EventHandler;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.view.ViewTable;
import stromvkg.events.EventType;
import stromvkg.prequalification.plant.Grant;
import stromvkg.prequalification.plant.PlantView;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.prequalification.PrequalificationKind;
import stromvkg.rules.prequalification.Timetable;

/** § 6(1): the bid dates of the capacity rounds. Applications open months before a round is announced. */
@Projection
public class BidDates {
    /**
     * The regulator has set a bid date.
     *
     * @param replaces the date that this one takes the place of; applications made for it carry over
     */
    @EventType("prequalification.bid-date-set")
    record BidDateSet(LocalDate bidDate, @Nullable LocalDate replaces, String by) {}

    private final ViewTable<BidDateSet> table;
    private final Timetable timetable;

    BidDates(JdbcClient jdbc, Market market) {
        this.table = new ViewTable<>(jdbc, "view_bid_date", BidDateSet.class);
        this.timetable = new Timetable(market);
    }

    NavigableSet<LocalDate> all() {
        NavigableSet<LocalDate> dates = new TreeSet<>(timetable.statutoryBidDates());
        List<BidDateSet> set = table.all().list();
        set.forEach(row -> dates.add(row.bidDate()));
        set.stream().map(BidDateSet::replaces).filter(Objects::nonNull).forEach(dates::remove);
        return dates;
    }

    /** A bid date and all that it has replaced. */
    Set<LocalDate> withEarlier(LocalDate bidDate) {
        Set<LocalDate> dates = new HashSet<>();
        LocalDate date = bidDate;
        while (date != null && dates.add(date)) {
            date = table.find(date).map(BidDateSet::replaces).orElse(null);
        }
        return dates;
    }

    boolean wasReplaced(LocalDate bidDate) {
        return table.where("replaces", bidDate).count() > 0;
    }

    /** § 49(2): how each plant was prequalified for a round when its bid date ended. */
    public Map<PlantId, PrequalificationKind> prequalified(List<PlantView> plants, LocalDate bidDate) {
        Set<LocalDate> dates = withEarlier(bidDate);
        Map<PlantId, PrequalificationKind> kinds = new LinkedHashMap<>();
        for (PlantView plant : plants) {
            plant.grants().stream()
                    .filter(grant ->
                            grant.stoodAtEndOf(bidDate) && (grant.lasting() || dates.contains(grant.bidDate())))
                    .map(Grant::kind)
                    .min(Comparator.naturalOrder())
                    .ifPresent(kind -> kinds.put(plant.id(), kind));
        }
        return kinds;
    }

    @EventHandler
    void on(BidDateSet event) {
        table.put(event.bidDate(), event);
    }
}
