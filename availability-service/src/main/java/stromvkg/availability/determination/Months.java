package stromvkg.availability.determination;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import org.axonframework.eventhandling.EventHandler;
import org.axonframework.eventhandling.Timestamp;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.store.ViewVersion;
import stromvkg.chassis.view.ViewTable;
import stromvkg.events.availability.MonthDetermined;

/** The months that are due, and the latest determination of each. */
@Projection
@ViewVersion(2)
class Months {
    /** § 68(3). The shortfall is that which enters the clearing price. */
    record Sums(
            YearMonth month,
            int version,
            int highPriceQuarterHours,
            BigDecimal shortfallRmw,
            BigDecimal surplusRmw,
            int bids,
            Instant determinedAt) {}

    record Row(YearMonth month, @Nullable Sums sums) {}

    private final ViewTable<Row> table;
    private final ViewTable<MonthDetermined> closings;

    Months(JdbcClient jdbc) {
        table = new ViewTable<>(jdbc, "view_month", Row.class);
        closings = new ViewTable<>(jdbc, "view_closed_month", MonthDetermined.class);
    }

    List<Row> due() {
        return table.all().orderBy("month").list();
    }

    boolean isDue(YearMonth month) {
        return table.find(month).isPresent();
    }

    Optional<Sums> sums(YearMonth month) {
        return table.find(month).map(Row::sums);
    }

    Optional<MonthDetermined> lastClosing(YearMonth month) {
        return closings.find(month);
    }

    @EventHandler
    void on(MonthDue event) {
        if (!isDue(event.month())) {
            table.put(event.month(), new Row(event.month(), null));
        }
    }

    @EventHandler
    void on(MonthDetermined event, @Timestamp Instant at) {
        closings.put(event.month(), event);
        table.put(
                event.month(),
                new Row(
                        event.month(),
                        new Sums(
                                event.month(),
                                event.version(),
                                event.highPriceQuarterHours(),
                                event.shortfallRmw(),
                                event.surplusRmw(),
                                event.bids().size(),
                                at)));
    }
}
