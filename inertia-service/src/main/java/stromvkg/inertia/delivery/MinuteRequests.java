package stromvkg.inertia.delivery;

import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import org.axonframework.eventhandling.EventHandler;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.view.ViewTable;
import stromvkg.inertia.party.Held;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.inertia.DayPeriod;
import stromvkg.rules.inertia.InertiaUnitId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;

/** The requests for minute values. */
@Projection
class MinuteRequests {
    enum Status implements Coded {
        REQUESTED,
        DELIVERED,
        CLOSED
    }

    /** A delivery, and how it compares with a version of the monthly file. */
    record MinuteValues(Instant deliveredAt, String sha256, int comparedVersion, CheckReport findings) {}

    record MinuteRequestView(
            String id,
            InertiaUnitId unit,
            YearMonth month,
            BidderId bidder,
            String provider,
            ControlZone zone,
            DayPeriod days,
            boolean stateOfCharge,
            String reasons,
            LocalDate dueOn,
            Status status,
            @Nullable MinuteValues values)
            implements Held {

        MinuteRequestView now(Status next, @Nullable MinuteValues latest) {
            return new MinuteRequestView(
                    id, unit, month, bidder, provider, zone, days, stateOfCharge, reasons, dueOn, next, latest);
        }

        MinuteValues delivered() {
            if (values == null) {
                throw Refusal.notFound("delivery for", id);
            }
            return values;
        }

        String path() {
            return "/minute-requests/" + id;
        }
    }

    final ViewTable<MinuteRequestView> table;

    MinuteRequests(JdbcClient jdbc) {
        table = new ViewTable<>(jdbc, "view_minute_request", MinuteRequestView.class);
    }

    @EventHandler
    void on(MinuteRequest.Made event) {
        table.put(
                event.id(),
                new MinuteRequestView(
                        event.id(),
                        event.unit(),
                        YearMonth.from(event.days().firstDay()),
                        event.bidder(),
                        event.provider(),
                        event.zone(),
                        event.days(),
                        event.stateOfCharge(),
                        event.reasons(),
                        event.dueOn(),
                        Status.REQUESTED,
                        null));
    }

    @EventHandler
    void on(MinuteRequest.Answered event) {
        table.update(event.id(), row -> row.now(Status.DELIVERED, event.values()));
    }

    @EventHandler
    void on(MinuteRequest.Closed event) {
        table.update(event.id(), row -> row.now(Status.CLOSED, row.values()));
    }
}
