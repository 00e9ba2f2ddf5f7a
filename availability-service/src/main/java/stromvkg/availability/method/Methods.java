package stromvkg.availability.method;

import java.time.LocalDate;
import java.util.Optional;
import org.axonframework.eventhandling.EventHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.view.ViewTable;
import stromvkg.events.EventType;
import stromvkg.rules.availability.BaselineMethod;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.market.Market;
import stromvkg.rules.prices.IntradayMethod;

/** The approved methods. Each holds from its delivery year until a later one replaces it. */
@Projection
public class Methods {
    /** § 66(3), Anlage 6 Nr. 3.3. */
    @EventType("availability.intraday-method-approved")
    public record IntradayApproved(DeliveryYear from, LocalDate submittedOn, IntradayMethod method) {}

    /** § 72(2). */
    @EventType("availability.baseline-method-approved")
    public record BaselineApproved(DeliveryYear from, BaselineMethod method) {}

    private final Market market;
    private final ViewTable<IntradayApproved> intraday;
    private final ViewTable<BaselineApproved> baseline;

    Methods(Market market, JdbcClient jdbc) {
        this.market = market;
        intraday = new ViewTable<>(jdbc, "view_intraday_method", IntradayApproved.class);
        baseline = new ViewTable<>(jdbc, "view_baseline_method", BaselineApproved.class);
    }

    public Optional<IntradayMethod> intraday(DeliveryYear year) {
        return inForce(intraday, year).map(IntradayApproved::method);
    }

    public BaselineMethod baseline(DeliveryYear year) {
        return inForce(baseline, year).map(BaselineApproved::method).orElse(BaselineMethod.standard(market.rulebook()));
    }

    private static <T> Optional<T> inForce(ViewTable<T> table, DeliveryYear year) {
        return table.all()
                .whereSql("id::int <= ?", year.startYear())
                .orderByDescending("from")
                .first();
    }

    @EventHandler
    void on(IntradayApproved event) {
        intraday.put(event.from().startYear(), event);
    }

    @EventHandler
    void on(BaselineApproved event) {
        baseline.put(event.from().startYear(), event);
    }
}
