package stromvkg.settlement.input;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.axonframework.eventhandling.EventHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.view.ViewTable;
import stromvkg.events.availability.ForceMajeureRecognised;
import stromvkg.events.availability.ForceMajeureWithdrawn;
import stromvkg.events.availability.GridFeesRecorded;
import stromvkg.events.availability.PricesPublished;
import stromvkg.events.availability.PricesWithdrawn;
import stromvkg.rules.availability.ForceMajeure;
import stromvkg.rules.common.Series;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.settlement.PriceSpreads;

/** What the clawback is computed from: each day's prices, and each plant's grid fees and force majeure. */
@Projection
public class StrikePrices {
    record FeeVersion(PlantId plant, YearMonth month, int version) {}

    private final ViewTable<PricesPublished> days;
    private final ViewTable<GridFeesRecorded> fees;
    private final ViewTable<FeeVersion> feeVersions;
    private final ViewTable<ForceMajeureRecognised> forceMajeure;

    StrikePrices(JdbcClient jdbc) {
        days = new ViewTable<>(jdbc, "view_price_day", PricesPublished.class);
        fees = new ViewTable<>(jdbc, "view_grid_fee", GridFeesRecorded.class);
        feeVersions = new ViewTable<>(jdbc, "view_grid_fee_version", FeeVersion.class);
        forceMajeure = new ViewTable<>(jdbc, "view_force_majeure", ForceMajeureRecognised.class);
    }

    PriceSpreads spreads(YearMonth month) {
        return new PriceSpreads(
                month,
                days.all().whereSql("id like ?", month + "%").list().stream()
                        .map(day -> new PriceSpreads.Day(day.prices(), day.version()))
                        .toList());
    }

    /** The plants that have grid fees in the month, with the version of each. */
    Map<PlantId, Integer> feeVersions(YearMonth month) {
        return feeVersions.where("month", month).list().stream()
                .collect(Collectors.toMap(FeeVersion::plant, FeeVersion::version));
    }

    Series fees(PlantId plant, YearMonth month) {
        return fees.get(plant + "/" + month).eurPerMwh();
    }

    Map<PlantId, List<ForceMajeure>> forceMajeure() {
        return forceMajeure.all().list().stream()
                .map(ForceMajeureRecognised::forceMajeure)
                .collect(Collectors.groupingBy(ForceMajeure::plant));
    }

    @EventHandler
    void on(PricesPublished event) {
        days.put(event.day(), event);
    }

    @EventHandler
    void on(PricesWithdrawn event) {
        days.remove(event.day());
    }

    @EventHandler
    void on(GridFeesRecorded event) {
        String id = event.plant() + "/" + event.month();
        fees.put(id, event);
        feeVersions.put(id, new FeeVersion(event.plant(), event.month(), event.version()));
    }

    @EventHandler
    void on(ForceMajeureRecognised event) {
        forceMajeure.put(event.notice(), event);
    }

    @EventHandler
    void on(ForceMajeureWithdrawn event) {
        forceMajeure.remove(event.notice());
    }
}
