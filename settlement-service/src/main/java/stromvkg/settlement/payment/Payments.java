package stromvkg.settlement.payment;

import org.axonframework.eventhandling.EventHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.view.ViewTable;
import stromvkg.rules.market.ControlZone;

/** The payments that came in, and the payment files that went out. */
@Projection
class Payments {
    final ViewTable<PaymentView> table;
    final ViewTable<PaymentFile> files;

    Payments(JdbcClient jdbc) {
        table = new ViewTable<>(jdbc, "view_payment", PaymentView.class);
        files = new ViewTable<>(jdbc, "view_payment_file", PaymentFile.class);
    }

    /** For money that no bank statement gives an id. */
    String nextId(ControlZone zone) {
        return zone.code() + "-" + (table.where("zone", zone).count() + 1);
    }

    @EventHandler
    void on(Payment.Received event) {
        table.put(event.receipt().id(), PaymentView.of(event.receipt()));
    }

    @EventHandler
    void on(Payment.Assigned event) {
        table.update(event.id(), payment -> payment.with(event.assignment()));
    }

    @EventHandler
    void on(Payment.Disposed event) {
        table.update(event.id(), payment -> payment.with(event.status(), event.note()));
    }

    @EventHandler
    void on(PaymentFile event) {
        files.put(event.id(), event);
    }
}
