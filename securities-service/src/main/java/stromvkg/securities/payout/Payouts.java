package stromvkg.securities.payout;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.axonframework.eventhandling.EventHandler;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.view.ViewTable;
import stromvkg.formats.bank.BankAccount;
import stromvkg.formats.bank.PaymentOrder;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.Money;
import stromvkg.rules.securities.Holder;

/** The holders' pay-outs. */
@Projection
class Payouts {
    enum Status implements Coded {
        PREPARED,
        RELEASED,
        EXECUTED,
        CANCELLED
    }

    /**
     * A pay-out as staff sees it.
     *
     * @param decidedBy who released or cancelled it
     * @param executed the ids of the transfers that the bank has booked
     */
    record PayoutView(
            String id,
            Holder holder,
            Status status,
            Money total,
            BankAccount debtor,
            List<Payout.Line> lines,
            String preparedBy,
            Instant preparedAt,
            @Nullable String decidedBy,
            @Nullable Instant releasedAt,
            List<String> executed) {

        PayoutView with(Status next, @Nullable String by, @Nullable Instant released, List<String> done) {
            return new PayoutView(id, holder, next, total, debtor, lines, preparedBy, preparedAt, by, released, done);
        }

        List<PaymentOrder.Transfer> awaited() {
            return lines.stream()
                    .map(Payout.Line::transfer)
                    .filter(transfer -> !executed.contains(transfer.endToEndId()))
                    .toList();
        }
    }

    final ViewTable<PayoutView> table;

    Payouts(JdbcClient jdbc) {
        table = new ViewTable<>(jdbc, "view_payout", PayoutView.class);
    }

    @EventHandler
    void on(Payout.Prepared event) {
        table.put(
                event.id(),
                new PayoutView(
                        event.id(),
                        event.holder(),
                        Status.PREPARED,
                        Money.sum(event.lines().stream()
                                .map(line -> line.transfer().amount())),
                        event.debtor(),
                        event.lines(),
                        event.by(),
                        event.at(),
                        null,
                        null,
                        List.of()));
    }

    @EventHandler
    void on(Payout.Released event) {
        table.update(event.id(), payout -> payout.with(Status.RELEASED, event.by(), event.at(), List.of()));
    }

    @EventHandler
    void on(Payout.Cancelled event) {
        table.update(event.id(), payout -> payout.with(Status.CANCELLED, event.by(), null, List.of()));
    }

    @EventHandler
    void on(Payout.Confirmed event) {
        table.update(event.id(), payout -> {
            List<String> done = Stream.concat(payout.executed().stream(), event.transfers().stream())
                    .toList();
            return payout.with(
                    done.size() == payout.lines().size() ? Status.EXECUTED : Status.RELEASED,
                    payout.decidedBy(),
                    payout.releasedAt(),
                    done);
        });
    }
}
