package stromvkg.securities.payout;

import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.axonframework.eventhandling.EventHandler;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.view.ViewTable;
import stromvkg.formats.bank.BankAccount;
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

        List<String> transferIds() {
            return lines.stream().map(line -> line.transfer().endToEndId()).toList();
        }
    }

    /** A transfer that the bank has yet to book. It has a row of its own, since a pay-out may have thousands. */
    record Awaited(String id, Holder holder, String payout, Money amount) {}

    final ViewTable<PayoutView> table;
    final ViewTable<Awaited> awaited;

    Payouts(JdbcClient jdbc) {
        table = new ViewTable<>(jdbc, "view_payout", PayoutView.class);
        awaited = new ViewTable<>(jdbc, "view_awaited_transfer", Awaited.class);
    }

    /** The row, with the transfers that are booked so far. */
    PayoutView withProgress(PayoutView row) {
        if (row.status() != Status.RELEASED) {
            return row;
        }
        Set<String> open = awaited.where("payout", row.id()).list().stream()
                .map(Awaited::id)
                .collect(Collectors.toSet());
        return row.with(
                row.status(),
                row.decidedBy(),
                row.releasedAt(),
                row.transferIds().stream().filter(id -> !open.contains(id)).toList());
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
        PayoutView payout = table.get(event.id());
        for (Payout.Line line : payout.lines()) {
            String id = line.transfer().endToEndId();
            awaited.put(
                    id,
                    new Awaited(
                            id, payout.holder(), payout.id(), line.transfer().amount()));
        }
    }

    @EventHandler
    void on(Payout.Cancelled event) {
        table.update(event.id(), payout -> payout.with(Status.CANCELLED, event.by(), null, List.of()));
    }

    @EventHandler
    void on(Payout.Confirmed event) {
        event.transfers().forEach(awaited::remove);
        if (!awaited.where("payout", event.id()).exists()) {
            table.update(
                    event.id(),
                    payout -> payout.with(
                            Status.EXECUTED, payout.decidedBy(), payout.releasedAt(), payout.transferIds()));
        }
    }
}
