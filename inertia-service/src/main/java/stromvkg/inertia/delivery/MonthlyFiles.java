package stromvkg.inertia.delivery;

import java.time.YearMonth;
import org.axonframework.eventhandling.EventHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.view.ViewTable;
import stromvkg.rules.inertia.InertiaUnitId;

/** The monthly files, from the end of their month on. */
@Projection
class MonthlyFiles {
    final ViewTable<MonthlyFileView> table;

    MonthlyFiles(JdbcClient jdbc) {
        table = new ViewTable<>(jdbc, "view_monthly_file", MonthlyFileView.class);
    }

    MonthlyFileView get(Caller caller, InertiaUnitId unit, YearMonth month) {
        return table.get(MonthlyFileView.id(unit, month), row -> row.isVisibleTo(caller));
    }

    @EventHandler
    void on(MonthlyFile.Expected event) {
        table.put(event.id(), MonthlyFileView.of(event));
    }

    @EventHandler
    void on(MonthlyFile.Delivered event) {
        table.update(event.id(), row -> row.after(event));
    }

    @EventHandler
    void on(MonthlyFile.Withdrawn event) {
        table.update(event.id(), row -> row.after(event));
    }

    @EventHandler
    void on(MonthlyFile.Decided event) {
        table.update(event.id(), row -> row.after(event));
    }
}
